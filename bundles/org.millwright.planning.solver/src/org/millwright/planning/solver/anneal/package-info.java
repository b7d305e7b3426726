/** Simulated annealing on the periods in which each part of a factory is made. */
package org.millwright.planning.solver.anneal;

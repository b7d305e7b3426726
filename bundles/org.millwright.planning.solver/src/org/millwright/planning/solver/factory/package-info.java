/** A factory in the terms of its solvers, and what a plan for it costs. */
package org.millwright.planning.solver.factory;

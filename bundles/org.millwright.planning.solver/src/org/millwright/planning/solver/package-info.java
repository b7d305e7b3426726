/** The solvers of the kind {@code planning}. */
package org.millwright.planning.solver;

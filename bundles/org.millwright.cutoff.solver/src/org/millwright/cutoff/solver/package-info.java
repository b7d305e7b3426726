/** The solvers of the kind {@code cutoff}. */
package org.millwright.cutoff.solver;

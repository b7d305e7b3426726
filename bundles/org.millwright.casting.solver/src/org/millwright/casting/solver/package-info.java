/** The solvers of the kind {@code casting}. */
package org.millwright.casting.solver;

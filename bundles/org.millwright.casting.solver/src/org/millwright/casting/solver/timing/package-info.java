/** The best times for fixed sequences: a linear programme of difference constraints. */
package org.millwright.casting.solver.timing;

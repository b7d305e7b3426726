/**
 * A Lagrangian bound, which prices the minutes of the furnaces and then plans each sequence alone.
 */
package org.millwright.casting.solver.bound;

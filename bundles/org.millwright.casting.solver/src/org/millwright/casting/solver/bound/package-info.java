/** A Lagrangian bound, which prices the minutes of the EAFs and then plans each caster alone. */
package org.millwright.casting.solver.bound;

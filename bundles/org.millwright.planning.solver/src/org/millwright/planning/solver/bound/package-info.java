/** A Lagrangian bound for a factory of any size, which needs no engine. */
package org.millwright.planning.solver.bound;

/** A factory, or a neighbourhood of a plan for it, as a mixed-integer programme. */
package org.millwright.planning.solver.exact;

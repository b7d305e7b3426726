/** The solver of cut lists. */
package org.millwright.cable.solver.cutlist;

/** The rules as a Choco model, searched in full or in neighbourhoods. */
package org.millwright.casting.solver.cp;

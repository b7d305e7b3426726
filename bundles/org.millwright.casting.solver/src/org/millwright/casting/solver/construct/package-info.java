/** Atighehchian's heat-by-heat construction, for an ant colony and for a greedy pass. */
package org.millwright.casting.solver.construct;

/** Simulated annealing of the casters' timetable, with the furnaces fitted backwards from it. */
package org.millwright.casting.solver.anneal;

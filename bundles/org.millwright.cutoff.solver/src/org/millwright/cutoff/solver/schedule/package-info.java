/** The solver that schedules blocks or pushbacks. */
package org.millwright.cutoff.solver.schedule;

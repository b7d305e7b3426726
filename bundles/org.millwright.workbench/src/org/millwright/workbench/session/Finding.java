package org.millwright.workbench.session;

import org.millwright.model.problem.Problem;

/**
 * A problem, with where to mend it.
 *
 * @param problem what is wrong
 * @param location where it is
 */
public record Finding(Problem problem, Location location) {}

package org.millwright.planning.tests;

import org.millwright.planning.PlanningProblem;
import org.millwright.planning.ProductionPlan;
import org.millwright.testkit.GivenCustomisation;

/** Adds whatever rules a test gives it. */
public final class GivenRules extends GivenCustomisation<PlanningProblem, ProductionPlan> {
  static final Given<PlanningProblem, ProductionPlan> GIVEN = new Given<>();

  /** Is called by the extension registry. */
  public GivenRules() {
    super(PlanningProblem.class, GIVEN);
  }
}

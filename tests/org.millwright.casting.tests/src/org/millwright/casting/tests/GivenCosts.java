package org.millwright.casting.tests;

import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.testkit.GivenCustomisation;

/** Adds whatever rules a test gives it. */
public final class GivenCosts extends GivenCustomisation<CastingProblem, Schedule> {
  static final Given<CastingProblem, Schedule> GIVEN = new Given<>();

  /** Is called by the extension registry. */
  public GivenCosts() {
    super(CastingProblem.class, GIVEN);
  }
}

package org.millwright.planning.internal;

import org.millwright.model.core.Study;
import org.millwright.planning.model.PlanningStudy;

/** The kind {@code planning} for a study that needs the solvers of a whole factory. */
public final class FactoryForm extends PlanningKind {
  @Override
  public boolean appliesTo(Study study) {
    return FactorySnapshot.isBeyondLine((PlanningStudy) study);
  }
}

package org.millwright.casting.internal.validation;

import java.util.OptionalInt;
import org.millwright.casting.Heat;
import org.millwright.casting.Step;

/** The six times of a heat, in order. */
enum Moment {
  EAF_START,
  EAF_END,
  LF_START,
  LF_END,
  CAST_START,
  CAST_END;

  static Moment startOf(Step step) {
    return values()[2 * step.ordinal()];
  }

  Step step() {
    return Step.values()[ordinal() / 2];
  }

  String column() {
    return isStart() ? step().startColumn() : step().endColumn();
  }

  OptionalInt pinned(Heat heat) {
    return isStart() ? heat.pin(step()).start() : heat.pin(step()).end();
  }

  private boolean isStart() {
    return this == startOf(step());
  }
}

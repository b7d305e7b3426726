package org.millwright.casting.internal;

import java.util.Arrays;
import java.util.Optional;
import org.millwright.casting.Step;
import org.millwright.casting.model.ShopMachine;
import org.millwright.model.core.NamedElement;

/** Tells which step a machine of a study does. */
public final class Stages {
  private Stages() {}

  /** Returns the step of a machine. There is none while the machine or its stage is missing. */
  public static Optional<Step> stepOf(ShopMachine machine) {
    Optional<String> stage =
        Optional.ofNullable(machine).map(ShopMachine::getStage).map(NamedElement::getName);
    return Arrays.stream(Step.values())
        .filter(step -> stage.equals(Optional.of(step.name())))
        .findFirst();
  }

  /** Tells whether a machine is known to do a step. */
  public static boolean does(ShopMachine machine, Step step) {
    return stepOf(machine).equals(Optional.of(step));
  }

  /** Tells whether a ladle can go from one machine straight to another. */
  public static boolean follow(ShopMachine from, ShopMachine to) {
    return (does(from, Step.EAF) && does(to, Step.LF))
        || (does(from, Step.LF) && does(to, Step.CCM));
  }

  /** Returns what people call a machine of a step, with its article. */
  public static String noun(Step step) {
    return step == Step.CCM ? "a caster" : "an " + step;
  }
}

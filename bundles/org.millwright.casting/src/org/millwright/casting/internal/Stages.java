package org.millwright.casting.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.millwright.casting.Step;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.ShopMachine;
import org.millwright.model.core.NamedElement;

/** Tells what the stages of a study do, and in which order heats pass them. */
public final class Stages {
  private Stages() {}

  /**
   * Returns the name of a machine's stage. There is none while the machine or its stage is missing.
   */
  public static Optional<String> nameOf(ShopMachine machine) {
    return Optional.ofNullable(machine).map(ShopMachine::getStage).map(NamedElement::getName);
  }

  /** Returns the standard step that a stage is named for. */
  public static Optional<Step> stepOf(String stage) {
    return Arrays.stream(Step.values()).filter(step -> step.name().equals(stage)).findFirst();
  }

  /** Tells whether a machine is known to be at a standard stage. */
  public static boolean does(ShopMachine machine, Step step) {
    return nameOf(machine).equals(Optional.of(step.name()));
  }

  /**
   * Tells whether a ladle can go from one machine straight to another. Between the standard stages,
   * it needs a route to leave their order.
   */
  public static boolean follow(CastingStudy study, ShopMachine from, ShopMachine to) {
    if (nameOf(from).isEmpty() || nameOf(to).isEmpty() || does(from, Step.CCM)) {
      return false;
    }
    Optional<Step> first = nameOf(from).flatMap(Stages::stepOf);
    Optional<Step> second = nameOf(to).flatMap(Stages::stepOf);
    return first.isEmpty()
        || second.isEmpty()
        || !study.getRouteSteps().isEmpty()
        || second.get().ordinal() == first.get().ordinal() + 1;
  }

  /** Returns what people call a machine of a stage, with its article. */
  public static String noun(String stage) {
    return stepOf(stage)
        .map(step -> step == Step.CCM ? "a caster" : "an " + step)
        .orElse("a machine of " + stage);
  }

  /**
   * Returns how far down the shop each stage lies: 0 if heats begin there, and most for casting. A
   * stage lies after those that lead to it, except where a route comes back.
   *
   * @param stages all their names
   * @param ways lists of stages that heats pass in order
   */
  public static Map<String, Integer> depths(List<String> stages, List<List<String>> ways) {
    Map<String, Set<String>> next = new LinkedHashMap<>();
    stages.forEach(stage -> next.put(stage, new LinkedHashSet<>()));
    for (List<String> way : ways) {
      for (int step = 1; step < way.size(); step++) {
        if (next.keySet().containsAll(way) && !leads(next, way.get(step), way.get(step - 1))) {
          next.get(way.get(step - 1)).add(way.get(step));
        }
      }
    }
    Map<String, Integer> depths = new LinkedHashMap<>();
    stages.forEach(stage -> depths.put(stage, 0));
    for (int pass = 0; pass < stages.size(); pass++) {
      next.forEach(
          (from, later) -> later.forEach(to -> depths.merge(to, depths.get(from) + 1, Math::max)));
    }
    depths.remove(Step.CCM.name());
    depths.put(Step.CCM.name(), 1 + depths.values().stream().reduce(0, Math::max));
    return depths;
  }

  private static boolean leads(Map<String, Set<String>> next, String from, String to) {
    Set<String> reached = new HashSet<>(Set.of(from));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      next.get(open.pop()).stream().filter(reached::add).forEach(open::push);
    }
    return reached.contains(to);
  }
}

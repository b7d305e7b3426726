package org.millwright.casting;

import java.util.List;
import java.util.stream.IntStream;

/** A snapshot of a casting study. Each caster takes its heats in the order of the list. */
public record CastingProblem(Plant plant, List<Heat> heats, Costs costs, Day day) {
  /** Copies the heats. */
  public CastingProblem {
    heats = List.copyOf(heats);
  }

  /** Returns the indices of a caster's heats, in order. */
  public int[] queue(int caster) {
    return IntStream.range(0, heats.size())
        .filter(heat -> heats.get(heat).caster() == caster)
        .toArray();
  }

  /** Returns the same problem with another plant. */
  public CastingProblem withPlant(Plant other) {
    return new CastingProblem(other, heats, costs, day);
  }

  /** Returns the same problem with other heats. */
  public CastingProblem withHeats(List<Heat> other) {
    return new CastingProblem(plant, other, costs, day);
  }

  /** Returns the same problem with other costs. */
  public CastingProblem withCosts(Costs other) {
    return new CastingProblem(plant, heats, other, day);
  }

  /** Returns the same problem with another day. */
  public CastingProblem withDay(Day other) {
    return new CastingProblem(plant, heats, costs, other);
  }
}

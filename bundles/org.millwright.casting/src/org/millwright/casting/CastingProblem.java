package org.millwright.casting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A snapshot of a casting study. The heats of a sequence are cast in the order of the list. */
public record CastingProblem(Plant plant, List<Heat> heats, Costs costs, Day day) {
  /** Copies the heats. */
  public CastingProblem {
    heats = List.copyOf(heats);
  }

  /** Returns the indices of each sequence's heats, in order. */
  public List<List<Integer>> sequences() {
    record Key(String sequence, int caster) {}
    Map<Key, List<Integer>> sequences = new LinkedHashMap<>();
    for (int index = 0; index < heats.size(); index++) {
      String name = heats.get(index).order().sequence();
      sequences
          .computeIfAbsent(
              new Key(name, name.isEmpty() ? heats.get(index).caster() : Heat.ANY_CASTER),
              absent -> new ArrayList<>())
          .add(index);
    }
    return sequences.values().stream().map(List::copyOf).toList();
  }

  /** Returns the casters that every heat of a sequence can reach within its limits and pins. */
  public List<Integer> casters(List<Integer> sequence) {
    List<Integer> common = new ArrayList<>(plant.machinesOf(Step.CCM).boxed().toList());
    sequence.forEach(
        heat ->
            common.retainAll(
                new Chains(plant, heats.get(heat)).machines(heats.get(heat).castStep())));
    return common;
  }

  /** Returns the indices of the heats that name a caster, in order. */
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

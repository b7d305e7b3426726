package org.millwright.planning.solver.factory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.planning.Overtime;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.Product;
import org.millwright.planning.Supply;
import org.millwright.planning.solver.line.ClientRules;

/**
 * The parts of a factory, and the slots that they share: its stages and clients' limits, by period.
 */
public final class Works {
  /** What a slot offers. */
  public record Slot(double hours, double overtime, double overtimeCost) {
    private static final double ROUNDING = 5e-8;

    public double most() {
      return hours + overtime;
    }

    /** Returns what the overtime of a load costs. */
    public double cost(double load) {
      return load > hours ? overtimeCost * Math.min(overtime, load - hours) : 0;
    }

    /** Returns by how much a load is too high. */
    public double excess(double load) {
      return load > most() * (1 + ROUNDING) ? load - most() : 0;
    }
  }

  private final PlanningProblem problem;
  private final List<Part> parts = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<List<Integer>> users;

  /** Reduces a snapshot. */
  public Works(PlanningProblem problem, ClientRules rules) {
    this.problem = problem;
    addParts(rules);
    for (int stage = 0; stage < problem.stages().size(); stage++) {
      for (int period = 0; period < periods(); period++) {
        Overtime overtime = problem.overtime(stage, period);
        slots.add(
            new Slot(
                problem.stages().get(stage).hours().get(period),
                overtime.hours(),
                overtime.cost()));
      }
    }
    rules.limits().forEach(limit -> limit.most().forEach(most -> slots.add(new Slot(most, 0, 0))));
    List<Set<Integer>> found =
        Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(slots.size() / periods()).toList();
    for (int index = 0; index < parts.size(); index++) {
      for (int period = 0; period < periods(); period++) {
        Part part = parts.get(index);
        for (int row :
            Stream.concat(
                    part.start(period).stages().stream(),
                    Stream.concat(
                            part.start(period).uses().stream(), part.stockUses(period).stream())
                        .map(use -> use.slot() / periods()))
                .toList()) {
          found.get(row).add(index);
        }
      }
    }
    users = found.stream().map(List::copyOf).toList();
  }

  public PlanningProblem problem() {
    return problem;
  }

  public int periods() {
    return problem.periods().size();
  }

  public int parts() {
    return parts.size();
  }

  public Part part(int index) {
    return parts.get(index);
  }

  public int slots() {
    return slots.size();
  }

  /** Returns a slot. Those of one stage follow each other. */
  public Slot slot(int index) {
    return slots.get(index);
  }

  /** Returns the parts that have to do with a slot's stage, in any period. */
  public List<Integer> users(int slot) {
    return users.get(slot / periods());
  }

  /** Tells whether a client has added limits. Only then does stock take any of a slot. */
  public boolean hasLimits() {
    return slots.size() > problem.stages().size() * periods();
  }

  public boolean carriesSetups() {
    return problem.factory().carriesSetups();
  }

  /** Takes a product only once all that it goes into have been taken. */
  private void addParts(ClientRules rules) {
    List<Product> products = problem.products();
    Map<String, Integer> places =
        IntStream.range(0, products.size())
            .boxed()
            .collect(Collectors.toMap(index -> products.get(index).name(), index -> index));
    Function<Integer, List<Supply.Component>> bill =
        index ->
            problem.supply(products.get(index)).components().stream()
                .filter(each -> places.containsKey(each.product()))
                .toList();
    int[] waiting = new int[products.size()];
    places
        .values()
        .forEach(index -> bill.apply(index).forEach(each -> waiting[places.get(each.product())]++));
    Deque<Integer> ready =
        IntStream.range(0, waiting.length)
            .filter(index -> waiting[index] == 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    int[] numbers = new int[waiting.length];
    while (!ready.isEmpty()) {
      int product = ready.poll();
      numbers[product] = parts.size();
      parts.add(new Part(problem, rules, product));
      bill.apply(product).stream()
          .map(each -> places.get(each.product()))
          .filter(component -> --waiting[component] == 0)
          .forEachOrdered(ready::add);
    }
    for (Part part : parts) {
      bill.apply(part.product())
          .forEach(
              each ->
                  Part.link(
                      parts,
                      numbers[part.product()],
                      numbers[places.get(each.product())],
                      each.quantity()));
    }
  }
}

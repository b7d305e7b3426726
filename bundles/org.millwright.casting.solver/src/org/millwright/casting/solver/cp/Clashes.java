package org.millwright.casting.solver.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.chocosolver.solver.variables.IntVar;
import org.millwright.casting.Interval;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.casting.solver.shop.Visit;
import org.millwright.casting.solver.timing.Lag;

/** Lists the pairs of things that must not meet in a machine, where a free heat is one of them. */
final class Clashes {
  private final ShopModel rules;
  private final Shop shop;
  private final List<Either> found = new ArrayList<>();

  Clashes(ShopModel rules) {
    this.rules = rules;
    shop = rules.shop;
  }

  List<Either> all() {
    List<Visit> upstream = Arrays.stream(shop.jobs).flatMap(Visit::upstream).toList();
    for (Job job : shop.jobs) {
      addSlowSetups(job);
      if (isFree(job)) {
        addStops(Visit.casting(job));
        Visit.upstream(job)
            .forEach(
                visit -> {
                  addStops(visit);
                  addOrders(visit, upstream);
                });
      }
    }
    for (int sequence = 0;
        rules.scope.around().isEmpty() && sequence < shop.sequences.length;
        sequence++) {
      for (int other = 0; other < sequence; other++) {
        addOrder(
            casting(sequence, false),
            casting(sequence, true),
            casting(other, false),
            casting(other, true));
      }
    }
    return found;
  }

  private void addStops(Visit visit) {
    IntVar machine = rules.machine(visit);
    Interval span = rules.scope.span(visit);
    machine.stream()
        .forEach(
            value ->
                shop.stops[value].intervals().stream()
                    .filter(span::overlaps)
                    .forEach(
                        stop ->
                            add(
                                Lag.beside(visit, stop, true),
                                Lag.beside(visit, stop, false),
                                () -> machine.isInstantiatedTo(value))));
  }

  private void addOrders(Visit visit, List<Visit> all) {
    int setup =
        rules.machine(visit).stream().map(machine -> shop.setup[machine]).max().orElseThrow();
    Interval span = rules.scope.span(visit);
    Interval withSetups = new Interval(span.start() - setup, span.end() + setup);
    for (Visit other : all) {
      if ((other.number() < visit.number() || !isFree(other.job()))
          && rules.machine(other).stream().anyMatch(rules.machine(visit)::contains)
          && withSetups.overlaps(rules.scope.span(other))) {
        addOrder(visit, visit, other, other);
      }
    }
  }

  /**
   * Keeps apart two runs of steps, each from its first to its last. The gap is the setup of the
   * machine that they come to share.
   */
  private void addOrder(Visit first, Visit last, Visit otherFirst, Visit otherLast) {
    IntVar mine = rules.machine(first);
    IntVar theirs = rules.machine(otherFirst);
    mine.stream()
        .filter(theirs::contains)
        .map(machine -> shop.setup[machine])
        .distinct()
        .forEach(
            setup ->
                add(
                    Lag.sequence(last, otherFirst, setup),
                    Lag.sequence(otherLast, first, setup),
                    () ->
                        mine.isInstantiated()
                            && theirs.isInstantiatedTo(mine.getValue())
                            && shop.setup[mine.getValue()] == setup));
  }

  /**
   * A break is first given the shortest setup of the heat's casters, and more once it is on a
   * slower one.
   */
  private void addSlowSetups(Job job) {
    int heat = job.index;
    IntVar caster = rules.machine(Visit.casting(job));
    if (shop.previous[heat] != Shop.NONE) {
      Job before = shop.jobs[shop.previous[heat]];
      caster.stream()
          .filter(value -> shop.gapBefore(heat, value) > shop.gapBefore(heat))
          .forEach(
              value ->
                  add(
                      Lag.joining(before, job),
                      Lag.casting(before, job, shop.gapBefore(heat, value)),
                      () -> caster.isInstantiatedTo(value)));
    }
  }

  private void add(Lag first, Lag second, BooleanSupplier applies) {
    found.add(new Either(rules.model.boolVar(), first, second, applies));
  }

  private boolean isFree(Job job) {
    return rules.scope.isFree().test(job.index);
  }

  private Visit casting(int sequence, boolean isLast) {
    int[] heats = shop.sequences[sequence];
    return Visit.casting(shop.jobs[heats[isLast ? heats.length - 1 : 0]]);
  }
}

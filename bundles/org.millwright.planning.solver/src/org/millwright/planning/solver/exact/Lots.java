package org.millwright.planning.solver.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.millwright.linear.Programme;
import org.millwright.linear.Sum;
import org.millwright.planning.Setup;
import org.millwright.planning.solver.factory.LotLimits;
import org.millwright.planning.solver.factory.Part;
import org.millwright.planning.solver.factory.Schedule;
import org.millwright.planning.solver.factory.Start;
import org.millwright.planning.solver.factory.Works;

/** Adds the lots and setups of a scope to a programme, and reads them back. */
final class Lots {
  private final Works works;
  private final Schedule schedule;
  private final Scope scope;
  private final LotLimits limits;
  private final Programme programme;
  private final Map<Integer, List<Lot>> lots = new HashMap<>();

  Lots(Schedule schedule, Scope scope, LotLimits limits, Programme programme) {
    this.schedule = schedule;
    this.scope = scope;
    this.limits = limits;
    this.programme = programme;
    works = schedule.works();
    scope.parts().forEach(this::of);
  }

  Lot of(int part, int period) {
    return of(part).get(period);
  }

  /**
   * Returns the largest size that a lot is given. The schedule's own stays possible, and one that
   * falls short may catch up.
   */
  double most(int part, int period) {
    return schedule.fits()
        ? Math.max(limits.most(part, period), schedule.lot(part, period))
        : IntStream.rangeClosed(0, period)
            .mapToDouble(earlier -> limits.most(part, earlier))
            .max()
            .orElseThrow();
  }

  /** Returns the rows of the scope's parts in some values of the variables. */
  Map<Integer, Schedule.Row> read(double[] values) {
    Map<Integer, Schedule.Row> rows = new HashMap<>();
    for (int index : scope.parts()) {
      double[] sizes =
          of(index).stream()
              .mapToDouble(
                  lot -> lot.size(values, works.part(index), schedule.scales().rate(index)))
              .toArray();
      Setup[] setups = of(index).stream().map(lot -> lot.setup(values)).toArray(Setup[]::new);
      // A setup with no lot is worth keeping only to be carried on.
      for (int period = sizes.length - 1; period >= 0; period--) {
        boolean isCarriedOn = period + 1 < sizes.length && setups[period + 1] == Setup.CARRIED;
        if (sizes[period] > 0 ? setups[period] == Setup.NONE : !isCarriedOn) {
          setups[period] = sizes[period] > 0 ? Setup.NEW : Setup.NONE;
        }
      }
      rows.put(index, new Schedule.Row(sizes, setups));
    }
    return rows;
  }

  private List<Lot> of(int part) {
    return lots.computeIfAbsent(
        part,
        absent -> {
          boolean hasSetups =
              scope.parts().contains(part)
                  && (works.part(part).hasSetups()
                      || (works.carriesSetups()
                          && IntStream.range(0, works.periods())
                              .anyMatch(
                                  period -> !works.part(part).start(period).stages().isEmpty())));
          return IntStream.range(0, works.periods())
              .mapToObj(period -> add(part, period, hasSetups))
              .toList();
        });
  }

  private Lot add(int index, int period, boolean hasSetups) {
    Lot now = Lot.fixed(schedule.lot(index, period), schedule.setup(index, period));
    Scope.Freedom freedom = scope.of(index, period);
    Part part = works.part(index);
    boolean isFirm = part.start(period).isFirm();
    if (freedom == Scope.Freedom.ALL && hasSetups && (works.carriesSetups() || !isFirm)) {
      return withFreeSetup(index, period, now);
    }
    // Many multiples would make even a programme with all its setups fixed a hard one.
    boolean isKept =
        freedom == Scope.Freedom.QUANTITY && part.rule().multiple() > 0 && !scope.movesMultiples();
    if (freedom == Scope.Freedom.NOTHING
        || isFirm
        || isKept
        || (hasSetups && now.made().isZero())) {
      return now;
    }
    return new Lot(size(index, period, part.rule().least()), now.fresh(), now.carried(), Sum.of(1));
  }

  private Lot withFreeSetup(int index, int period, Lot now) {
    Part part = works.part(index);
    Start start = part.start(period);
    Sum fresh = binary(now.fresh());
    Sum carried =
        works.carriesSetups() && part.canCarryInto(period) ? binary(now.carried()) : Sum.of(0);
    Sum ready = new Sum().plus(1, fresh).plus(1, carried);
    if (!carried.isZero()) {
      programme.atMost(ready, 1);
    }
    if (start.isFirm()) {
      programme.atLeast(ready, now.made().constant());
      return new Lot(now.size(), fresh, carried, now.made());
    }
    Sum made = ready;
    double least = part.rule().least() > 0 ? part.rule().roundedUp(part.rule().least()) : 0;
    if (works.carriesSetups() && (least > 0 || start.lotCost() > 0 || works.hasLimits())) {
      made = binary(now.made());
      programme.atMost(new Sum().plus(1, made).plus(-1, ready), 0);
    }
    Sum size = size(index, period, 0);
    programme.atMost(new Sum().plus(1, size).plus(-most(index, period), made), 0);
    double smallest = works.carriesSetups() ? least : Math.max(least, part.rule().multiple());
    if (smallest > 0) {
      programme.atLeast(new Sum().plus(1, size).plus(-smallest, made), 0);
    }
    return new Lot(size, fresh, carried, made);
  }

  private Sum size(int index, int period, double least) {
    double most = Math.max(most(index, period), least);
    double multiple = works.part(index).rule().multiple();
    if (multiple == 0) {
      return Sum.ofVariable(programme.variable(0, least, most));
    }
    Sum size =
        new Sum()
            .plus(
                multiple,
                programme.whole(
                    0,
                    Math.floor(most / multiple + 1e-9),
                    guess(Math.rint(schedule.lot(index, period) / multiple))));
    programme.atLeast(size, least);
    return size;
  }

  private Sum binary(Sum now) {
    return Sum.ofVariable(programme.whole(0, 1, guess(now.constant())));
  }

  private double guess(double value) {
    return schedule.fits() ? value : Double.NaN;
  }
}

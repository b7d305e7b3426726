package org.millwright.casting.solver.construct;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Lineup;

/**
 * The quickest chains of each heat of a lineup, which are the same in every plan that is built on
 * it.
 */
final class RouteBook {
  private final Lineup lineup;
  private final Map<Integer, List<Route>> byHeat = new HashMap<>();

  RouteBook(Lineup lineup) {
    this.lineup = lineup;
  }

  Lineup lineup() {
    return lineup;
  }

  List<Route> of(Job job, int caster) {
    return byHeat.computeIfAbsent(job.index, heat -> Route.quickest(lineup.shop(), job, caster));
  }
}

package org.millwright.casting.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.millwright.casting.Schedule;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Shop;

/**
 * Finds the heats of an earlier schedule that cannot stay as they were, by the rules of one heat or
 * of two.
 */
record StaleHeats(Shop shop, List<Schedule.Passage> earlier) {
  private record Visit(int heat, Schedule.Stay stay) {}

  BitSet find() {
    BitSet stale = new BitSet();
    Arrays.stream(shop.jobs)
        .filter(job -> !holds(job, earlier.get(job.index)))
        .forEach(job -> stale.set(job.index));
    for (int[] sequence : shop.sequences) {
      int[] kept = Arrays.stream(sequence).filter(heat -> !stale.get(heat)).toArray();
      int before = 0;
      for (int place = 1; place < kept.length; place++) {
        Schedule.Stay first = earlier.get(kept[before]).casting();
        Schedule.Stay next = earlier.get(kept[place]).casting();
        if (next.start() < first.end() || next.machine() != first.machine()) {
          stale.set(kept[place]);
        } else {
          before = place;
        }
      }
    }
    Map<Integer, Visit> last = new HashMap<>();
    IntStream.range(0, earlier.size())
        .filter(heat -> !stale.get(heat))
        .boxed()
        .flatMap(
            heat ->
                earlier.get(heat).stays().stream()
                    .limit(shop.jobs[heat].castStep)
                    .map(stay -> new Visit(heat, stay)))
        .sorted(Comparator.comparingInt(visit -> visit.stay().start()))
        .forEachOrdered(
            visit -> {
              Visit before = last.put(visit.stay().machine(), visit);
              if (before != null
                  && visit.stay().start()
                      < before.stay().end() + shop.setup[visit.stay().machine()]) {
                stale.set(visit.heat());
              }
            });
    return stale;
  }

  private boolean holds(Job job, Schedule.Passage passage) {
    List<Schedule.Stay> stays = passage.stays();
    return !stays.isEmpty()
        && passage.inLadle() <= job.longestInLadle
        && IntStream.rangeClosed(0, job.castStep)
            .allMatch(
                step ->
                    holds(job, step, stays.get(step))
                        && (step == 0 || reaches(job, step, stays.get(step - 1), stays.get(step))));
  }

  private boolean holds(Job job, int step, Schedule.Stay stay) {
    int machine = stay.machine();
    int length = stay.interval().length();
    return job.mayTake(step, machine)
        && length >= job.option(step, machine).shortest()
        && length <= job.option(step, machine).longest()
        && stay.start() >= Math.max(shop.availableFrom[machine], job.earliest[2 * step])
        && stay.start() <= job.latest[2 * step]
        && stay.end() >= job.earliest[2 * step + 1]
        && stay.end() <= job.latest[2 * step + 1]
        && shop.blocks(job, step, machine).firstStart(stay.start(), length) == stay.start();
  }

  private boolean reaches(Job job, int step, Schedule.Stay from, Schedule.Stay to) {
    int gap = to.start() - from.end();
    return gap >= shop.transfers[from.machine()][to.machine()]
        && gap <= job.longestAfter(2 * step - 1);
  }
}

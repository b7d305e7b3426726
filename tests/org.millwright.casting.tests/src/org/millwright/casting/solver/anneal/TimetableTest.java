package org.millwright.casting.solver.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.millwright.casting.solver.shop.Lineup;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.casting.tests.RandomPlant;

class TimetableTest {
  /**
   * A move may shorten a heat some casts before the one that it anchors, and must close that gap
   * too.
   */
  @Test
  void noMoveBreaksARuleOfTheCasters() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shop shop = new Shop(RandomPlant.of(seed, 30, 10));
      Timetable table = new Timetable(Lineup.drawn(shop, random), false);
      Moves moves = new Moves(shop, table, heat -> true, random);
      for (int move = 0; move < 5000; move++) {
        moves.make();
        assertThat(Arrays.stream(table.queues).allMatch(queue -> obeysTheRules(table, queue)))
            .as("seed %d, move %d", seed, move)
            .isTrue();
        if (random.nextInt(4) == 0) {
          table.keep();
        } else {
          table.undo();
        }
      }
    }
  }

  private static boolean obeysTheRules(Timetable table, int[] queue) {
    return IntStream.range(1, queue.length)
        .allMatch(
            place -> {
              int heat = queue[place];
              int gap = table.start[heat] - table.end(queue[place - 1]);
              return (table.isJoined[heat] ? gap == 0 : gap >= table.gap(heat))
                  && place - table.head(queue, place) < table.shop.tundishLife;
            });
  }
}

package org.millwright.casting.solver.anneal;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.millwright.casting.Heat;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Route;
import org.millwright.casting.solver.shop.Shop;

/** Random changes to a timetable. */
final class Moves {
  /** A hint seldom suits a heat that has moved by more minutes than these. */
  private static final int HINT_REACH = 10;

  private final Shop shop;
  private final Timetable table;
  private final SplittableRandom random;
  private final StopMoves stopMoves;

  /** The queue and the place of each heat that can still move, as pairs of indices. */
  private final int[][] movable;

  private int[] queue;
  private int place;

  Moves(Shop shop, Timetable table, IntPredicate heats, SplittableRandom random) {
    this.shop = shop;
    this.table = table;
    this.random = random;
    stopMoves = new StopMoves(shop, table, random);
    movable =
        IntStream.range(0, shop.queues.length)
            .boxed()
            .flatMap(
                caster ->
                    IntStream.range(0, shop.queues[caster].length)
                        .filter(
                            at ->
                                heats.test(shop.queues[caster][at])
                                    && !shop.jobs[shop.queues[caster][at]].isFixed())
                        .mapToObj(at -> new int[] {caster, at}))
            .toArray(int[][]::new);
  }

  /** Returns how many heats the moves choose from. */
  int heats() {
    return movable.length;
  }

  /** Puts a change on trial; it may touch nothing. */
  void make() {
    if (movable.length == 0) {
      return;
    }
    int[] chosen = movable[random.nextInt(movable.length)];
    queue = shop.queues[chosen[0]];
    place = chosen[1];
    // Moves about stops are disruptive, and more of them than this slow a crowded day down.
    table.breaksAtStops = random.nextInt(20) == 0;
    int draw = random.nextInt(stopMoves.mayApply(queue) ? 112 : 110);
    if (draw >= 110) {
      stopMoves.make(queue, place);
    } else if (draw < 15) {
      shiftCast();
    } else if (draw < 40) {
      changePace();
    } else if (draw < 62) {
      tradePace();
    } else if (draw < 70) {
      paceStretch();
    } else if (draw < 78) {
      moveBreak();
    } else if (draw < 84) {
      flipBreak();
    } else if (draw < 88) {
      redraw();
    } else if (draw < 90) {
      shiftAll();
    } else {
      hint();
    }
    forgetHints();
  }

  private void shiftCast() {
    int minutes = minutes();
    int from = table.head(queue, place);
    int to = table.tail(queue, place);
    int reach = random.nextInt(6);
    slide(queue, reach == 0 ? 0 : from, reach == 1 ? queue.length - 1 : to, minutes);
  }

  private void slide(int[] heats, int from, int to, int minutes) {
    for (int at = from; at <= to; at++) {
      table.setStart(heats[at], table.start[heats[at]] + minutes);
    }
    table.anchor(heats, from, table.start[heats[from]]);
  }

  /** Shifts every caster's casts that begin near a time. */
  private void shiftAll() {
    int minutes = minutes();
    int time = table.start[queue[place]];
    for (int[] heats : shop.queues) {
      int at = 0;
      while (at < heats.length - 1 && table.end(heats[at]) < time) {
        at++;
      }
      if (heats == queue || random.nextBoolean()) {
        slide(heats, table.head(heats, at), table.tail(heats, at), minutes);
      }
    }
  }

  private void changePace() {
    int heat = queue[place];
    int end = table.end(heat);
    table.setLength(heat, pace(heat));
    table.anchor(queue, place, random.nextBoolean() ? table.start[heat] : end - table.length[heat]);
  }

  /** Slows one heat and speeds another up, so that only those between them move. */
  private void tradePace() {
    int tail = table.tail(queue, place);
    if (tail > place) {
      int heat = queue[place];
      int other = queue[random.nextBoolean() ? place + 1 : random.nextInt(place + 1, tail + 1)];
      int total = table.length[heat] + table.length[other];
      table.setLength(other, total - pace(heat));
      table.setLength(heat, total - table.length[other]);
      table.settle(queue, place);
    }
  }

  private void paceStretch() {
    int head = table.head(queue, place);
    int tail = table.tail(queue, place);
    int from = random.nextBoolean() ? head : place;
    int to = random.nextBoolean() ? tail : place;
    int pivot = random.nextInt(from, to + 1);
    int change = random.nextBoolean() ? minutes() : random.nextInt(2) * 2 - 1;
    for (int at = from; at <= to; at++) {
      table.setLength(queue[at], table.length[queue[at]] + change);
    }
    table.anchor(queue, pivot, table.start[queue[pivot]]);
  }

  /** Moves the break that ends a cast by a heat or more. */
  private void moveBreak() {
    int head = table.head(queue, place);
    int next = table.tail(queue, place) + 1;
    if (next == queue.length || shop.jobs[queue[next]].changesProduct) {
      return;
    }
    int tail = table.tail(queue, next);
    int lowest = Math.max(head + 1, tail + 1 - shop.tundishLife);
    int target = random.nextInt(lowest, Math.min(tail, head + shop.tundishLife) + 1);
    int end = table.end(queue[tail]);
    table.setJoined(queue[next], true);
    table.setJoined(queue[target], false);
    pack(target, tail, end + (random.nextBoolean() ? 0 : minutes()));
    table.settle(queue, head);
  }

  /** Splits a cast, or joins it to the one before. */
  private void flipBreak() {
    int at = random.nextInt(3) == 0 ? place : table.head(queue, place);
    int heat = queue[at];
    if (at == 0
        || shop.jobs[heat].changesProduct
        || (!table.isJoined[heat]
            && table.tail(queue, at) - table.head(queue, at - 1) >= shop.tundishLife)) {
      return;
    }
    int gap = table.start[heat] - table.end(queue[at - 1]);
    table.setJoined(heat, !table.isJoined[heat]);
    int give = table.isJoined[heat] ? -gap : shop.breakGap;
    int share = random.nextInt(3);
    table.anchor(
        queue,
        at,
        table.start[heat] + (share == 2 ? (int) (give * random.nextDouble()) : share * give));
  }

  /** Draws the breaks of a few casts anew, mostly as few as can be, and packs those casts early. */
  private void redraw() {
    int from = table.head(queue, place);
    int to = from;
    for (int casts = 1 + random.nextInt(4); casts > 0 && to < queue.length; casts--) {
      to = table.tail(queue, to) + 1;
    }
    int time = table.start[queue[from]] + (random.nextBoolean() ? 0 : minutes());
    int pace = random.nextInt(3);
    for (int head = from; head < to; ) {
      int run = 1;
      while (head + run < to && !shop.jobs[queue[head + run]].changesProduct) {
        run++;
      }
      int spare = (shop.tundishLife - run % shop.tundishLife) % shop.tundishLife;
      int longest = Math.min(run, shop.tundishLife);
      int shortest =
          random.nextInt(5) == 0
              ? 1
              : Math.min(longest, shop.tundishLife - (run > shop.tundishLife ? spare : 0));
      int size = random.nextInt(shortest, longest + 1);
      for (int at = head; at < head + size; at++) {
        table.setJoined(queue[at], at > head);
        table.setStart(queue[at], time);
        table.setLength(queue[at], pace == 0 ? 0 : table.length[queue[at]]);
      }
      head += size;
    }
    table.anchor(queue, from, time);
  }

  /** Changes how a heat's furnaces are chosen, or the length of its treatment. */
  private void hint() {
    int heat = queue[place];
    Job job = shop.jobs[heat];
    Route route =
        job.routes.get(
            Math.min(random.nextInt(job.routes.size()), random.nextInt(job.routes.size())));
    table.touch(heat);
    int draw = random.nextInt(job.durations.rushedRefining() < job.durations.refining() ? 6 : 4);
    if (draw >= 4) {
      int usual = Math.min(job.durations.refining(), job.limits.inLf());
      table.treatment[heat] =
          random.nextBoolean() ? usual : random.nextInt(job.durations.rushedRefining(), usual + 1);
    } else {
      table.eaf[heat] = draw == 0 ? route.eaf() : Timetable.ANY;
      table.lf[heat] = draw == 1 ? route.lf() : Timetable.ANY;
    }
  }

  private void forgetHints() {
    for (int index = 0; index < table.touchedCount; index++) {
      int heat = table.touched[index];
      if (Math.abs(table.shift(heat)) > HINT_REACH) {
        table.eaf[heat] = Timetable.ANY;
        table.lf[heat] = Timetable.ANY;
      }
    }
  }

  /** Sets the start of a cast so that it ends at a time. */
  private void pack(int head, int tail, int end) {
    int time = end;
    for (int at = head; at <= tail; at++) {
      time -= table.length[queue[at]];
    }
    table.setStart(queue[head], time);
  }

  private int pace(int heat) {
    Heat.Durations durations = shop.jobs[heat].durations;
    return random.nextInt(durations.casting(), durations.slowedCasting() + 1);
  }

  /** Returns a shift of either sign, from a minute to about a cycle of an EAF, mostly small. */
  private int minutes() {
    int size =
        (int) Math.pow(1.5 * shop.jobs[queue[place]].durations.melting() + 1, random.nextDouble());
    return random.nextBoolean() ? size : -size;
  }
}

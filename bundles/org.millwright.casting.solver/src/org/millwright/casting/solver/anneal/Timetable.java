package org.millwright.casting.solver.anneal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.millwright.casting.Heat;
import org.millwright.casting.solver.shop.Blocks;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Plan;
import org.millwright.casting.solver.shop.Point;
import org.millwright.casting.solver.shop.Shop;

/**
 * When each heat is cast, with the hints by which its furnaces are chosen. The rules of the casters
 * always hold in it; only a pin may be overrun. A change stays on trial until it is kept or undone.
 */
final class Timetable {
  /** In {@link #eaf} and {@link #lf}, leaves the choice of furnace to the fitting. */
  static final int ANY = -1;

  final int[] start;
  final int[] length;

  /** Whether a heat continues the cast of the one before it. */
  final boolean[] isJoined;

  /** The minutes of each heat's treatment, unless waiting stretches it. */
  final int[] treatment;

  final int[] eaf;
  final int[] lf;

  /** The heats that the change on trial has touched. */
  final int[] touched;

  int touchedCount;

  /** Whether a cast that meets a stop is broken there, rather than held back whole. */
  boolean breaksAtStops;

  private static final int FIELDS = 6;

  private final Shop shop;
  private final boolean[] isTouched;
  private final int[] saved;

  /** Creates a timetable whose casts are as long and as early as the casters alone allow. */
  Timetable(Shop shop, boolean breaksAtStops) {
    this.shop = shop;
    this.breaksAtStops = breaksAtStops;
    int heats = shop.jobs.length;
    start = new int[heats];
    length = new int[heats];
    isJoined = new boolean[heats];
    treatment = new int[heats];
    eaf = new int[heats];
    lf = new int[heats];
    touched = new int[heats];
    isTouched = new boolean[heats];
    saved = new int[heats * FIELDS];
    Arrays.fill(eaf, ANY);
    Arrays.fill(lf, ANY);
    for (int[] queue : shop.queues) {
      int inCast = 0;
      for (int heat : queue) {
        Job job = shop.jobs[heat];
        start[heat] = job.earliest[Point.CAST_START];
        length[heat] =
            Math.max(
                job.durations.casting(),
                job.earliest[Point.CAST_END] - job.latest[Point.CAST_START]);
        treatment[heat] = usualTreatment(job);
        isJoined[heat] =
            inCast > 0
                && inCast < shop.tundishLife
                && !job.changesProduct
                && start[heat] <= shop.jobs[shop.previous[heat]].latest[Point.CAST_END];
        inCast = isJoined[heat] ? inCast + 1 : 1;
      }
      settle(queue, 0);
    }
    keep();
  }

  /** Starts each caster that has no pinned time so many minutes later. */
  Timetable delayed(int minutes) {
    for (int[] queue : shop.queues) {
      if (Arrays.stream(queue).noneMatch(heat -> shop.jobs[heat].hasPinnedTime())) {
        anchor(queue, 0, start[queue[0]] + minutes);
      }
    }
    keep();
    return this;
  }

  /** Creates the timetable of a valid plan, with the furnaces of some heats as hints. */
  static Timetable of(Shop shop, Plan plan, IntPredicate keepsRoute) {
    Timetable table = new Timetable(shop, false);
    for (Job job : shop.jobs) {
      int heat = job.index;
      int[] times = plan.times[heat];
      table.start[heat] = times[Point.CAST_START];
      table.length[heat] = times[Point.CAST_END] - times[Point.CAST_START];
      table.isJoined[heat] = plan.isJoined(heat);
      table.treatment[heat] =
          Math.min(job.durations.refining(), times[Point.LF_END] - times[Point.LF_START]);
      if (keepsRoute.test(heat)) {
        table.eaf[heat] = plan.routes[heat].eaf();
        table.lf[heat] = plan.routes[heat].lf();
      }
    }
    return table;
  }

  int end(int heat) {
    return start[heat] + length[heat];
  }

  /** Must come before any change to a heat. */
  void touch(int heat) {
    if (!isTouched[heat]) {
      isTouched[heat] = true;
      touched[touchedCount++] = heat;
      int at = heat * FIELDS;
      saved[at] = start[heat];
      saved[at + 1] = length[heat];
      saved[at + 2] = isJoined[heat] ? 1 : 0;
      saved[at + 3] = treatment[heat];
      saved[at + 4] = eaf[heat];
      saved[at + 5] = lf[heat];
    }
  }

  /** Returns how far the change on trial has moved a heat that it has touched. */
  int shift(int heat) {
    return start[heat] - saved[heat * FIELDS];
  }

  void keep() {
    while (touchedCount > 0) {
      isTouched[touched[--touchedCount]] = false;
    }
  }

  void undo() {
    for (int index = 0; index < touchedCount; index++) {
      int heat = touched[index];
      int at = heat * FIELDS;
      start[heat] = saved[at];
      length[heat] = saved[at + 1];
      isJoined[heat] = saved[at + 2] == 1;
      treatment[heat] = saved[at + 3];
      eaf[heat] = saved[at + 4];
      lf[heat] = saved[at + 5];
    }
    keep();
  }

  void setStart(int heat, int time) {
    if (start[heat] != time) {
      touch(heat);
      start[heat] = time;
    }
  }

  void setLength(int heat, int minutes) {
    Heat.Durations durations = shop.jobs[heat].durations;
    int allowed = Math.max(durations.casting(), Math.min(durations.slowedCasting(), minutes));
    if (length[heat] != allowed) {
      touch(heat);
      length[heat] = allowed;
    }
  }

  void setJoined(int heat, boolean joins) {
    if (isJoined[heat] != joins) {
      touch(heat);
      isJoined[heat] = joins;
    }
  }

  /** Returns the place in a queue at which the cast of another place begins. */
  int head(int[] queue, int place) {
    int head = place;
    while (isJoined[queue[head]]) {
      head--;
    }
    return head;
  }

  /** Returns the place in a queue at which the cast of another place ends. */
  int tail(int[] queue, int place) {
    int tail = place;
    while (tail + 1 < queue.length && isJoined[queue[tail + 1]]) {
      tail++;
    }
    return tail;
  }

  /** Starts the heat at a place at a time, and moves the caster's other heats only as they must. */
  void anchor(int[] queue, int place, int time) {
    setStart(queue[place], time);
    int first = place;
    while (first > 0) {
      int heat = queue[first];
      int before = queue[first - 1];
      int latest = start[heat] - (isJoined[heat] ? 0 : shop.breakGap) - length[before];
      if (!isJoined[heat] && start[before] <= latest) {
        break;
      }
      setStart(before, latest);
      first--;
    }
    settle(queue, first);
  }

  /**
   * From a place on, delays each cast until it follows the one before, can be fed, and meets no
   * stop.
   */
  void settle(int[] queue, int from) {
    Blocks stops = shop.stops[shop.jobs[queue[0]].heat.caster()];
    int head = head(queue, from);
    while (head < queue.length) {
      int tail = tail(queue, head);
      int begin =
          head == 0
              ? start[queue[0]]
              : Math.max(start[queue[head]], end(queue[head - 1]) + shop.breakGap);
      int minutes = 0;
      for (int place = head; place <= tail; place++) {
        int[] earliest = shop.jobs[queue[place]].earliest;
        begin = Math.max(begin, earliest[Point.CAST_START] - minutes);
        minutes += length[queue[place]];
        begin = Math.max(begin, earliest[Point.CAST_END] - minutes);
      }
      int time = stops.firstStart(begin, minutes);
      if (time > begin && breaksAtStops && breakAtStop(queue, head, begin, stops)) {
        continue;
      }
      for (; head <= tail; head++) {
        setStart(queue[head], time);
        time += length[queue[head]];
      }
    }
  }

  /** Ends a cast with the last heat that fits before a stop, and tells whether any does. */
  private boolean breakAtStop(int[] queue, int head, int begin, Blocks stops) {
    int next = head;
    for (int minutes = length[queue[head]];
        stops.firstStart(begin, minutes) == begin;
        minutes += length[queue[next]]) {
      next++;
    }
    if (next > head) {
      rejoin(queue, next);
    }
    return next > head;
  }

  /**
   * Begins a cast at a place, and makes it and the others of its product as long as they can be.
   */
  void rejoin(int[] queue, int from) {
    for (int at = from;
        at < queue.length && (at == from || !shop.jobs[queue[at]].changesProduct);
        at++) {
      setJoined(queue[at], (at - from) % shop.tundishLife != 0);
      setStart(queue[at], shop.jobs[queue[at]].earliest[Point.CAST_START]);
    }
  }

  private int usualTreatment(Job job) {
    int wanted =
        shop.costs.rush() < shop.costs.ladle()
            ? job.durations.rushedRefining()
            : job.durations.refining();
    int room =
        Math.min(
            job.latest[Point.LF_END] - job.earliest[Point.LF_START],
            job.limits.inLadle() - job.routes.get(0).travel());
    return Math.max(
        job.durations.rushedRefining(), Math.min(wanted, Math.min(job.limits.inLf(), room)));
  }
}

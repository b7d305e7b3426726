package org.millwright.cable.solver.cutlist;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Some pieces: how many there are of each sort. It never changes. */
final class Bag {
  static final Bag EMPTY = new Bag(new int[0], new long[0]);

  private final int[] sorts;
  private final long[] counts;

  private Bag(int[] sorts, long[] counts) {
    this.sorts = sorts;
    this.counts = counts;
  }

  /** Takes a count for each sort. */
  static Bag of(long[] counts) {
    int[] sorts = IntStream.range(0, counts.length).filter(sort -> counts[sort] > 0).toArray();
    return new Bag(sorts, Arrays.stream(sorts).mapToLong(sort -> counts[sort]).toArray());
  }

  /** Counts the sorts that it has. */
  int size() {
    return sorts.length;
  }

  int sortAt(int place) {
    return sorts[place];
  }

  long countAt(int place) {
    return counts[place];
  }

  long count(int sort) {
    int place = Arrays.binarySearch(sorts, sort);
    return place < 0 ? 0 : counts[place];
  }

  /** Returns it with more of one sort, or fewer. */
  Bag plus(int sort, long added) {
    int place = Arrays.binarySearch(sorts, sort);
    int before = place < 0 ? -place - 1 : place;
    int after = sorts.length - (place < 0 ? before : place + 1);
    long count = (place < 0 ? 0 : counts[place]) + added;
    int size = before + (count > 0 ? 1 : 0) + after;
    Bag bag = new Bag(Arrays.copyOf(sorts, size), Arrays.copyOf(counts, size));
    if (count > 0) {
      bag.sorts[before] = sort;
      bag.counts[before] = count;
    }
    System.arraycopy(sorts, sorts.length - after, bag.sorts, size - after, after);
    System.arraycopy(counts, sorts.length - after, bag.counts, size - after, after);
    return bag;
  }

  Bag plus(Bag other, long times) {
    Bag sum = this;
    for (int place = 0; place < other.size(); place++) {
      sum = sum.plus(other.sorts[place], times * other.counts[place]);
    }
    return sum;
  }

  /** Returns it with no more of any sort than a limit. */
  Bag within(long[] most) {
    Bag bag = this;
    for (int place = 0; place < sorts.length; place++) {
      bag =
          counts[place] > most[sorts[place]]
              ? bag.plus(sorts[place], most[sorts[place]] - counts[place])
              : bag;
    }
    return bag;
  }

  /** Adds up a whole number of each piece, such as its pitch. */
  long sum(IntToLongFunction ofSort) {
    long sum = 0;
    for (int place = 0; place < sorts.length; place++) {
      sum += counts[place] * ofSort.applyAsLong(sorts[place]);
    }
    return sum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bag bag
        && Arrays.equals(sorts, bag.sorts)
        && Arrays.equals(counts, bag.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(sorts) + Arrays.hashCode(counts);
  }
}

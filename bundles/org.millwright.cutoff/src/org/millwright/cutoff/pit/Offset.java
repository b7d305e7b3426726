package org.millwright.cutoff.pit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A step from a block to one above it that it needs, in cells. */
public record Offset(int x, int y, int z) {
  private static final double TOUCHING = 1 + 1e-9;

  /**
   * Returns the steps up into the cone of a slope that are not the sum of two others.
   *
   * @param size that of a block along x, y and z
   */
  public static List<Offset> inCone(List<Double> size, double degrees, int benches) {
    Set<Offset> cone = new HashSet<>();
    List<Offset> kept = new ArrayList<>();
    for (int up = 1; up <= benches; up++) {
      List<Offset> bench =
          bench(size, up, up * size.get(2) / Math.tan(Math.toRadians(degrees)) * TOUCHING);
      kept.addAll(
          bench.stream()
              .filter(
                  step ->
                      kept.stream()
                          .noneMatch(
                              part ->
                                  cone.contains(
                                      new Offset(
                                          step.x - part.x, step.y - part.y, step.z - part.z))))
              .toList());
      cone.addAll(bench);
    }
    return List.copyOf(kept);
  }

  private static List<Offset> bench(List<Double> size, int up, double reach) {
    int across = (int) (reach / size.get(0));
    int along = (int) (reach / size.get(1));
    return IntStream.rangeClosed(-along, along)
        .boxed()
        .flatMap(
            y ->
                IntStream.rangeClosed(-across, across)
                    .filter(x -> Math.hypot(x * size.get(0), y * size.get(1)) <= reach)
                    .mapToObj(x -> new Offset(x, y, up)))
        .toList();
  }
}

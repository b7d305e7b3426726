package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;
import org.millwright.optimise.Monitor;
import org.millwright.optimise.Request;
import org.millwright.optimise.Result;
import org.millwright.optimise.ValidStudy;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/**
 * Solves generated studies of every kind, beside a peer if one is given. It runs only when it is
 * named; see docs/performance.md.
 */
class PeerBenchmark {
  private static final int SEEDS = Integer.parseInt(System.getenv().getOrDefault("SEEDS", "3"));
  private static final String STUDIES = System.getenv().getOrDefault("STUDIES", ".*");
  private static final Duration WARM_UP = Duration.ofSeconds(3);
  private static final String PEER = System.getenv().getOrDefault("PEER", "");

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "cable,10,10",
    "cable,40,10",
    "cable,100,10",
    "casting,65,10",
    "casting,200,30",
    "casting,650,10",
    "cutoff,1000,10",
    "cutoff,3000,10",
    "cutoff,10000,10",
    "glaze,8,10",
    "glaze,80,10",
    "glaze,600,10",
    "glaze of five,15,10",
    "glaze of five,30,10",
    "glaze of five,80,10",
    "planning,3,10",
    "planning,10,10",
    "planning,30,10",
    "cut list,20,10",
    "cut list,200,10",
    "converter shop,30,10",
    "converter shop,300,30",
    "ultimate pit,310,60",
    "ultimate pit,3100,60",
    "block schedule,16,20",
    "block schedule,160,60",
    "factory,20,20",
    "factory,200,60",
    "factory,2000,60"
  })
  void measure(String kind, int size, int seconds)
      throws BadInputException, IOException, InterruptedException {
    assumeTrue((kind + " " + size).matches(STUDIES));
    warmUp(Studies.validate(BenchmarkStudies.write(scratch, kind, size, 0)));
    for (int seed = 1; seed <= SEEDS; seed++) {
      Path folder = BenchmarkStudies.write(scratch, kind, size, seed);
      System.out.println(
          "benchmark: "
              + kind
              + " "
              + size
              + " seed "
              + seed
              + " | "
              + ours(folder, seconds)
              + (PEER.isEmpty() ? "" : " | peer " + peer(folder, seconds)));
    }
  }

  private static void warmUp(ValidStudy<?, ?> study) throws BadInputException {
    Instant end = Instant.now().plus(WARM_UP);
    while (Instant.now().isBefore(end)) {
      study.solve(
          Request.within(Duration.between(Instant.now(), end)).withoutExploring(), Monitor.NONE);
    }
  }

  private static String ours(Path folder, int seconds) throws BadInputException {
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    ManagementFactory.getMemoryMXBean().gc();
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    ValidStudy<?, ?> study = Studies.validate(folder);
    Timeline timeline = new Timeline();
    Result result =
        study.solve(Request.within(Duration.ofSeconds(seconds)).withoutExploring(), timeline);
    assertThat(result.objective()).isPresent();
    return result.status()
        + " value "
        + Value.of(result.objective()).text()
        + " bound "
        + Value.of(result.bound()).text()
        + " "
        + timeline
        + " seconds "
        + Numbers.fixed(new Reading(result).figure("seconds"), 4)
        + " heap_mb "
        + (heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20);
  }

  /** A peer is a program that takes our {@code solve} command, and prints our JSON. */
  private String peer(Path folder, int seconds) throws IOException, InterruptedException {
    Path out = scratch.resolve("peer.json");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                PEER,
                "solve",
                folder.toString(),
                "--json",
                "--time-limit",
                Integer.toString(seconds))
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (!process.waitFor(3L * seconds, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      return "overran";
    }
    if (Files.size(out) == 0) {
      return "failed";
    }
    JsonObject result = JsonParser.parseString(Files.readString(out)).getAsJsonObject();
    return result.get("status").getAsString()
        + " value "
        + result.get("objective")
        + " bound "
        + result.get("bound")
        + " seconds "
        + result.get("seconds")
        + " process "
        + Numbers.fixed((System.nanoTime() - start) / 1e9, 2);
  }

  /** When the first answer and the best one came. */
  private static final class Timeline implements Monitor {
    private final long start = System.nanoTime();
    private OptionalDouble best = OptionalDouble.empty();
    private double toFirst;
    private double toBest;

    @Override
    public synchronized void improved(OptionalDouble objective, OptionalDouble bound) {
      if (!objective.equals(best)) {
        toBest = seconds();
        toFirst = best.isEmpty() ? toBest : toFirst;
        best = objective;
      }
    }

    private double seconds() {
      return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public synchronized String toString() {
      return "first " + Numbers.fixed(toFirst, 4) + " best " + Numbers.fixed(toBest, 4);
    }
  }
}

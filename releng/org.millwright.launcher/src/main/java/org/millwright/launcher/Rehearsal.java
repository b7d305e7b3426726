package org.millwright.launcher;

import java.io.File;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Solves each small example briefly, so that Java lists the classes which a solve loads. */
public final class Rehearsal {
  /** A larger study takes long to read, and its start-up is the least of its time. */
  private static final int MOST_BYTES = 8000;

  private Rehearsal() {}

  /** Takes the folder of the examples, and a name for the files that it writes. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Method run = Class.forName(Launcher.STANDALONE).getMethod("run", String[].class);
    List<File> examples =
        files(new File(arguments[0]))
            .filter(Rehearsal::isStudy)
            .filter(example -> size(example) < MOST_BYTES)
            .sorted(Comparator.comparingLong(Rehearsal::size))
            .toList();
    // An example that its user has spoilt is no reason to fail.
    for (File example : examples) {
      run.invoke(null, (Object) new String[] {"solve", example.toString(), "--time-limit", "0.5"});
    }
    if (!examples.isEmpty()) {
      run.invoke(
          null,
          (Object)
              new String[] {
                "solve",
                examples.get(0).toString(),
                "--json",
                "--time-limit",
                "0.5",
                "--report",
                arguments[1] + ".html",
                "--export",
                arguments[1] + ".xlsx"
              });
    }
    System.exit(0);
  }

  private static boolean isStudy(File folder) {
    return new File(folder, "study.csv").exists();
  }

  private static long size(File folder) {
    return files(folder).mapToLong(File::length).sum();
  }

  private static Stream<File> files(File folder) {
    return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
  }
}

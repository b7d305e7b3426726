package org.millwright.launcher;

import java.io.File;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Solves an example of each kind briefly, so that Java lists the classes which a solve loads. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder of the examples, and a name for the files that it writes. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Method run = Class.forName(Launcher.STANDALONE).getMethod("run", String[].class);
    Set<String> kinds = new HashSet<>();
    // The smallest is the quickest. An example that its user has spoilt is no reason to fail.
    for (File example :
        files(new File(arguments[0]))
            .filter(Rehearsal::isStudy)
            .sorted(Comparator.comparingLong(Rehearsal::size))
            .toList()) {
      if (kinds.add(example.getName().split("-")[0])) {
        run.invoke(null, (Object) new String[] {"solve", example.toString(), "--time-limit", "1"});
      }
      if (kinds.add("with every output")) {
        run.invoke(
            null,
            (Object)
                new String[] {
                  "solve",
                  example.toString(),
                  "--json",
                  "--report",
                  arguments[1] + ".html",
                  "--export",
                  arguments[1] + ".xlsx"
                });
      }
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

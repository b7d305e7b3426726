package org.millwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.millwright.testkit.Studies;

/** The plug-ins of the kit, the one in the manual, and a rogue made from that. */
final class KitSources {
  static final List<String> KIT = List.of("com.example.suppliers", "com.example.charge");
  static final List<String> CLIENTS =
      List.of("com.example.erp", "com.example.branding", "com.example.units");
  static final String RULES = "com.example.rules";

  private KitSources() {}

  /** Returns a new folder in which they have all been built. */
  static Path build(Path scratch) throws IOException, InterruptedException {
    Path sources = Files.createDirectory(scratch.resolve("sources"));
    Path kit = Studies.projectFile("kit");
    try (Stream<Path> files = Files.walk(kit)) {
      for (Path file :
          files
              .filter(
                  each ->
                      Files.isRegularFile(each)
                          && !kit.relativize(each).toString().contains("/target/"))
              .toList()) {
        write(sources.resolve(kit.relativize(file)), Files.readString(file));
      }
    }
    String manual = Files.readString(Studies.projectFile("docs/extending.md"));
    for (MatchResult file :
        Pattern.compile("(?s)`([\\w./-]+)`:\n\n```\\w+\n(.*?)```")
            .matcher(manual)
            .results()
            .toList()) {
      write(sources.resolve(RULES).resolve(file.group(1)), file.group(2));
      String rogue =
          file.group(2)
              .replace(RULES + ";singleton", "com.example.rogue;singleton")
              .replace("<artifactId>" + RULES, "<artifactId>com.example.rogue");
      write(
          sources.resolve("com.example.rogue").resolve(file.group(1)),
          rogue.replaceFirst("(?s)public void validate.*", misdeeds()));
    }
    Installation.build(
        sources,
        Stream.of(KIT, CLIENTS, List.of(RULES, "com.example.rogue")).flatMap(List::stream).toList(),
        "package",
        "com.github.spotbugs:spotbugs-maven-plugin:4.9.8.5:check",
        "-Dspotbugs.fork=false",
        "-Dspotbugs.onlyAnalyze=com.example.suppliers.*,com.example.charge.*,com.example.erp.*");
    return sources;
  }

  /** Returns the end of a customisation that misbehaves as the study's name tells it to. */
  private static String misdeeds() {
    return """
        public void validate(Study study, Problems problems) {
          if (study.getName().equals("throw")) { throw new IllegalStateException(CablePackage.eNS_URI); }
          if (study.getName().equals("hang")) { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }
        }
        @Override
        public void describe(Study study, CableProblem problem, CuttingPlan plan, org.millwright.report.ReportBuilder report) {
          Cable none = ((CableStudy) study).getCables().get(-1);
          report.message(none.getName());
        } }
        """;
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}

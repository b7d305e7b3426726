package org.millwright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Compares the libraries of a product with its third-party notices. */
final class Notices {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(.+?)`.*");
  private static final Pattern LINK = Pattern.compile("]\\((.+?)\\)");
  private static final Pattern LICENCE =
      Pattern.compile("(?i)(.*/)?(licen[sc]e[^/]*|AL2\\.0)(?<!\\.class)");

  /** Anything shorter only points to a licence. */
  private static final int SHORTEST_TEXT = 1000;

  private Notices() {}

  /** Names each library that has no row, or whose licence text is nowhere. */
  static List<String> faults(Path product) throws IOException {
    List<MatchResult> rows =
        ROW.matcher(Files.readString(product.resolve("THIRD-PARTY.md"))).results().toList();
    List<String> faults = new ArrayList<>();
    for (File jar :
        Stream.of("plugins", "sdk/repository/plugins")
            .flatMap(
                folder ->
                    Stream.ofNullable(
                        product
                            .resolve(folder)
                            .toFile()
                            .listFiles(file -> !file.getName().startsWith("org.millwright."))))
            .flatMap(Stream::of)
            .toList()) {
      Optional<MatchResult> row =
          rows.stream().filter(each -> jar.getName().startsWith(each.group(1))).findFirst();
      if (row.isEmpty()) {
        faults.add(jar.getName() + " has no row in THIRD-PARTY.md");
      } else if (!linksToText(row.get().group(), product) && !carriesText(jar)) {
        faults.add(jar.getName() + " has no licence text, in itself or linked from its row");
      }
    }
    return faults;
  }

  private static boolean linksToText(String row, Path product) {
    List<Path> texts =
        LINK.matcher(row).results().map(link -> product.resolve(link.group(1))).toList();
    return !texts.isEmpty() && texts.stream().allMatch(Files::isRegularFile);
  }

  private static boolean carriesText(File jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream()
          .anyMatch(
              entry ->
                  LICENCE.matcher(entry.getName()).matches() && entry.getSize() >= SHORTEST_TEXT);
    }
  }
}

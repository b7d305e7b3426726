package org.millwright.optimise.run;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.millwright.model.core.Study;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.PackedRows;

/**
 * The large packed tables of runs. Each is kept once in the folder, however many runs were solved
 * on it.
 */
record RowFiles(Path folder) {
  private static final String KEY = "rows.";
  private static final String ENDING = ".rows";

  /** Returns the entries of a run's properties that name such files. */
  static Properties namedIn(Properties all) {
    Properties named = new Properties();
    all.stringPropertyNames().stream()
        .filter(key -> key.startsWith(KEY) && all.getProperty(key).matches("[\\w-]+\\.rows"))
        .forEach(key -> named.setProperty(key, all.getProperty(key)));
    return named;
  }

  /** Takes them out of a study, saves those that are new, and returns their names as properties. */
  Properties detach(Study inputs) throws BadInputException {
    Properties named = new Properties();
    for (PackedTable table : StudySchema.of(inputs.eClass()).packedTables()) {
      List<PackedRows> runs = table.runs(inputs);
      if (table.size(inputs) >= PackedTable.LARGE) {
        String name =
            table.name()
                + "-"
                + table.size(inputs)
                + "-"
                + Integer.toHexString(runs.hashCode())
                + ENDING;
        save(
            name,
            out -> {
              Deflater deflater = new Deflater(Deflater.BEST_SPEED);
              DeflaterOutputStream packed = new DeflaterOutputStream(out, deflater, 1 << 16);
              for (PackedRows run : runs) {
                packed.write((run + "\n").getBytes(StandardCharsets.US_ASCII));
              }
              packed.finish();
              deflater.end();
            });
        table.set(inputs, List.of());
        named.setProperty(KEY + table.name(), name);
      }
    }
    return named;
  }

  /** Gives a study back what was detached from it. */
  void attach(Properties named, Study inputs) throws IOException {
    for (PackedTable table : StudySchema.of(inputs.eClass()).packedTables()) {
      if (named.containsKey(KEY + table.name())) {
        try (BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(
                    new InflaterInputStream(
                        new BufferedInputStream(
                            Files.newInputStream(
                                folder.resolve(named.getProperty(KEY + table.name()))))),
                    StandardCharsets.US_ASCII))) {
          table.set(inputs, lines.lines().map(PackedRows::valueOf).toList());
        } catch (UncheckedIOException | IllegalArgumentException e) {
          throw new IOException(e);
        }
      }
    }
  }

  /** Copies some files that this folder lacks from another. */
  void take(Properties named, RowFiles other) throws BadInputException {
    for (String key : named.stringPropertyNames()) {
      save(
          named.getProperty(key),
          out -> Files.copy(other.folder.resolve(named.getProperty(key)), out));
    }
  }

  /** Deletes those of some files that no other run names. */
  void release(Properties named, List<Properties> others) throws IOException {
    for (String key : named.stringPropertyNames()) {
      if (others.stream().noneMatch(other -> other.containsValue(named.getProperty(key)))) {
        Files.deleteIfExists(folder.resolve(named.getProperty(key)));
      }
    }
  }

  private void save(String name, UserFiles.Content content) throws BadInputException {
    if (!Files.exists(folder.resolve(name))) {
      UserFiles.write(folder.resolve(name), content);
    }
  }
}

package org.millwright.workbench.session;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Study;
import org.millwright.model.file.ModelFile;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problem;
import org.millwright.model.schema.Slice;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.uses.Loan;
import org.millwright.model.uses.Loans;
import org.millwright.model.uses.UsedFiles;
import org.millwright.model.value.Value;
import org.millwright.tables.StudyFiles;
import org.osgi.framework.FrameworkUtil;

/**
 * What a study last took from its linked workbooks and CSV files. It is kept with the user's
 * settings, so that a study opens as it was left, whatever has happened to those files, and a
 * refresh has something to compare them with.
 */
final class LinkedCopy {
  private static final String DIGEST = "@digest";
  private static final String FILES = "@files";

  private final Path content;

  /** By the name of each table and setting, the file that it came from. */
  private final Path note;

  LinkedCopy(Path study) {
    Path folder =
        Platform.getStateLocation(FrameworkUtil.getBundle(LinkedCopy.class))
            .toPath()
            .resolve("linked");
    String id =
        UUID.nameUUIDFromBytes(UsedFiles.real(study).toString().getBytes(StandardCharsets.UTF_8))
            .toString();
    content = folder.resolve(id + ".study");
    note = folder.resolve(id + ".properties");
  }

  /**
   * Keeps what a study has from such files, unless that is kept already. It only helps, so a
   * failure costs nothing.
   */
  void keep(Study study) {
    List<Loan> loans = linked(study);
    Properties facts = new Properties();
    loans.forEach(loan -> facts.setProperty(loan.name(), loan.file().toString()));
    facts.setProperty(DIGEST, digest(loans));
    facts.setProperty(
        FILES, String.join("\n", UsedFiles.sources(study).stream().map(Path::toString).toList()));
    try {
      if (!loans.isEmpty() && !facts.equals(readNote())) {
        Study whole = EcoreUtil.copy(study);
        Loans.flatten(whole);
        StudySchema.of(whole.eClass()).packedTables().forEach(table -> table.set(whole, List.of()));
        ModelFile.save(whole, content);
        UserFiles.write(note, out -> facts.store(out, null));
      }
    } catch (BadInputException e) {
      ILog.get().info("No copy of the linked tables was kept: " + e.getMessage());
    }
  }

  /**
   * Gives a study that has just been read what it had from its linked files, and returns the
   * problems that then remain.
   */
  List<Problem> restore(Study study, List<Problem> reading) {
    Properties facts = readNote();
    List<Path> known =
        facts
            .getProperty(FILES, "")
            .lines()
            .map(Path::of)
            .filter(UsedFiles.sources(study)::contains)
            .filter(StudyFiles::holdsTables)
            .toList();
    if (known.isEmpty()
        || (facts.getProperty(DIGEST, "").equals(digest(linked(study)))
            && reading.stream().noneMatch(Problem::isError))) {
      return reading;
    }
    try {
      Study earlier = ModelFile.load(content);
      if (earlier.eClass() != study.eClass()) {
        return reading;
      }
      List<Slice> standing =
          Loans.standing(study).stream().filter(slice -> !(slice instanceof Slice.Packed)).toList();
      Loans.vacate(
          study,
          standing.stream()
              .filter(slice -> known.contains(Loans.find(study, slice.name()).orElseThrow().file()))
              .toList());
      List<Slice> lent =
          Slice.of(study.eClass()).stream()
              .filter(
                  slice ->
                      known.contains(Path.of(facts.getProperty(slice.name(), "")))
                          && (slice.isEmpty(study) || standing.contains(slice))
                          && !Loans.emptied(study).contains(slice.name()))
              .toList();
      lent.forEach(slice -> slice.replace(earlier, study));
      Loans.link(study);
      lent.forEach(slice -> Loans.record(study, slice, Path.of(facts.getProperty(slice.name()))));
      return reading.stream()
          .filter(
              problem ->
                  known.stream().noneMatch(file -> problem.toString().contains(file.toString())))
          .toList();
    } catch (BadInputException e) {
      return reading;
    }
  }

  /** Packed tables may be too long to keep a copy of. */
  static List<Loan> linked(Study study) {
    return UsedFiles.sources(study).stream().noneMatch(StudyFiles::holdsTables)
        ? List.of()
        : Loans.standing(study).stream()
            .filter(slice -> !(slice instanceof Slice.Packed))
            .flatMap(slice -> Loans.find(study, slice.name()).stream())
            .filter(loan -> StudyFiles.holdsTables(loan.file()))
            .toList();
  }

  /** A false match only shows the files as they are now, so a short hash will do. */
  private static String digest(List<Loan> loans) {
    return Integer.toString(
        loans.stream()
            .map(
                loan ->
                    Objects.hash(
                        loan.name(),
                        loan.content().cells().stream().map(Value::text).toList(),
                        loan.content().runs()))
            .toList()
            .hashCode());
  }

  private Properties readNote() {
    Properties facts = new Properties();
    try {
      if (Files.exists(note)) {
        facts.load(new ByteArrayInputStream(UserFiles.read(note)));
      }
      return facts;
    } catch (IOException | BadInputException | IllegalArgumentException e) {
      return new Properties();
    }
  }
}

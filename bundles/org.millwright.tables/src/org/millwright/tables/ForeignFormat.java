package org.millwright.tables;

import java.util.Optional;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;

/**
 * Reads another program's file as a study. It is contributed to {@code
 * org.millwright.tables.formats}.
 */
public interface ForeignFormat {
  /** Tells a file of this format by its first few thousand letters. */
  boolean recognises(String start);

  /**
   * Reads every record, or names it in a problem.
   *
   * @throws BadInputException if no study can be made of the file
   */
  Study read(ForeignFile file, Request request, Problems problems) throws BadInputException;

  /**
   * What the user has asked for beside the file.
   *
   * @param base a study to add to, such as the materials that recipes name; it may be changed and
   *     returned
   * @param pick the name of the record to work on, if the file has several, or else empty
   */
  record Request(Optional<Study> base, String pick) {
    /** The file alone. */
    public static final Request PLAIN = new Request(Optional.empty(), "");
  }
}

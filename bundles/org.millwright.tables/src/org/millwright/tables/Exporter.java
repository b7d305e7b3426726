package org.millwright.tables;

import java.io.IOException;
import java.io.OutputStream;
import org.millwright.report.Report;

/**
 * Writes a result for another program: the {@code org.millwright.tables.exporters} extension point.
 */
public interface Exporter {
  /**
   * Writes a whole file. If this fails, a file of the same name stays as it was.
   *
   * @param result a result of solving, scoring or sweeping, which need not hold an answer
   * @throws IOException with a reason for the user, such as "the result has no plan"
   */
  void write(Report result, OutputStream out) throws IOException;
}

package org.millwright.model.uses;

import java.nio.file.Path;
import org.millwright.model.schema.Slice;

/**
 * A table or a setting that a study has from another file.
 *
 * @param name the name of the table or setting
 * @param file the absolute path of that file
 * @param content what was taken
 */
public record Loan(String name, Path file, Slice.Content content) {}

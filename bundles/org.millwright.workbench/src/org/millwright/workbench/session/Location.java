package org.millwright.workbench.session;

import java.util.Optional;
import org.millwright.model.core.Element;
import org.millwright.model.schema.TableSchema;

/**
 * A cell, a row, a table or a setting of an open study.
 *
 * @param element the row, or the study for a setting or a whole table
 * @param table the table, unless it is a setting
 * @param column the name of the column or setting, or empty for none
 */
public record Location(Element element, Optional<TableSchema> table, String column) {}

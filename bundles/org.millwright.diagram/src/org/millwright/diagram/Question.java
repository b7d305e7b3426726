package org.millwright.diagram;

import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;

/**
 * What an edit asks the user before it is made.
 *
 * @param text the question, in a few words
 * @param column the column whose type and unit the answer has
 * @param initial the answer that is offered
 */
public record Question(String text, Column column, Value initial) {}

package org.millwright.tables.internal.read;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Names;
import org.millwright.model.value.Unit;
import org.millwright.model.value.Value;
import org.millwright.tables.internal.sheet.Cell;

/** Reads the cells of one column, or one setting, as the values that it holds. */
final class CellReader {
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "ja", "oui", "wahr");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "non", "falsch");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");
  private static final int LONGEST_QUOTED = 60;

  private final Heading heading;
  private final DecimalMarks marks;
  private final Element study;

  /** The choices by their keys, once they are needed. */
  private final Map<String, String> choices = new HashMap<>();

  CellReader(Heading heading, DecimalMarks marks, Element study) {
    this.heading = heading;
    this.marks = marks;
    this.study = study;
  }

  Heading heading() {
    return heading;
  }

  /** Sets the cell of an element, or adds the reason why it cannot be read. */
  void read(Cell cell, Element element, Problems problems) {
    try {
      heading.column().set(element, value(cell));
    } catch (UnreadableCell e) {
      problems.error(element, heading.column().name(), e.getMessage(), e.remedy());
    }
  }

  Value value(Cell cell) throws UnreadableCell {
    if (cell.isEmpty()) {
      return Value.EMPTY;
    }
    if (cell.look() == Cell.Look.FAULT) {
      throw new UnreadableCell(
          "The cell holds " + quoted(cell) + " and no value.",
          "Correct it in a spreadsheet, and save the workbook again.");
    }
    return switch (heading.column().type()) {
      case TEXT ->
          Value.of(
              heading.column().isTimeOfDay()
                  ? Times.timeOfDay(cell).orElseThrow(() -> unexpected(cell)).toString()
                  : text(cell));
      case NUMBER, WHOLE_NUMBER -> number(cell);
      case YES_OR_NO -> flag(cell);
      case CHOICE -> choice(cell, Names::term);
      case REFERENCE -> choice(cell, Names::key);
    };
  }

  /** Returns a cell's text, which must be fit for every form of a study. */
  static String text(Cell cell) throws UnreadableCell {
    if (CONTROL.matcher(cell.text()).find()) {
      throw new UnreadableCell(quoted(cell) + " holds a control character.", "Type it again.");
    }
    return cell.text();
  }

  static String quoted(Cell cell) {
    String text = cell.text().replaceAll("\\p{Cc}", "?");
    return "'"
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
        + "'";
  }

  private Value number(Cell cell) throws UnreadableCell {
    Column column = heading.column();
    boolean isWhole = column.type() == Column.Type.WHOLE_NUMBER;
    Optional<BigDecimal> time = Times.amount(cell, column, study);
    if (time.isPresent()) {
      return checked(time.get(), cell);
    }
    if (cell.look() == Cell.Look.DATE) {
      throw new UnreadableCell(
          "The cell holds a date or a time.", "Format it as a number, and type it again.");
    }
    BigDecimal amount;
    String unit;
    if (cell.value() instanceof Value.Numeric numeric) {
      boolean isPercentage = cell.look() == Cell.Look.PERCENTAGE;
      amount = BigDecimal.valueOf(numeric.number()).movePointRight(isPercentage ? 2 : 0);
      unit = isPercentage ? "%" : "";
    } else {
      NumberText text = NumberText.of(cell.text()).orElseThrow(() -> unexpected(cell));
      amount = marks.read(text, isWhole).orElseThrow(() -> unexpected(cell));
      unit = text.unit();
    }
    Optional<Unit> stored = column.unit(study);
    Optional<Unit> headed = heading.cellUnit(study);
    if (stored.isPresent()) {
      amount =
          (unit.isEmpty() ? headed.orElseThrow() : heading.convertible(unit, study))
              .convert(amount, stored.get());
    } else if (!unit.isEmpty()) {
      throw unexpected(cell);
    }
    return checked(amount, cell);
  }

  private Value checked(BigDecimal amount, Cell cell) throws UnreadableCell {
    boolean isWhole = heading.column().type() == Column.Type.WHOLE_NUMBER;
    double number = amount.doubleValue();
    if (!Double.isFinite(number) || (isWhole && Math.abs(number) > Integer.MAX_VALUE)) {
      throw new UnreadableCell(quoted(cell) + " is too large.", "Enter a smaller number.");
    }
    if (isWhole && number % 1 != 0) {
      throw unexpected(cell);
    }
    return Value.of(number);
  }

  private Value flag(Cell cell) throws UnreadableCell {
    String word = Names.key(cell.text());
    if (!YES.contains(word) && !NO.contains(word)) {
      throw unexpected(cell);
    }
    return Value.of(YES.contains(word));
  }

  private Value choice(Cell cell, UnaryOperator<String> key) throws UnreadableCell {
    if (choices.isEmpty()) {
      heading
          .column()
          .choices(study)
          .forEach(choice -> choices.putIfAbsent(key.apply(choice), choice));
    }
    String found = choices.get(key.apply(cell.text()));
    if (found == null) {
      throw new UnreadableCell(
          quoted(cell) + " is no known " + heading.column().name() + ".",
          Names.suggestion(cell.text(), heading.column().choices(study)));
    }
    return Value.of(found);
  }

  private UnreadableCell unexpected(Cell cell) {
    Column column = heading.column();
    return new UnreadableCell(
        quoted(cell) + " is no value for " + column.name() + ".",
        "Enter " + column.expectation(study) + ".");
  }
}

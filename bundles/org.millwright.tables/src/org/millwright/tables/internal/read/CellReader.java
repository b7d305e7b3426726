package org.millwright.tables.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Origin;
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
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");
  private static final int LONGEST_QUOTED = 60;

  private final Heading heading;
  private final DecimalMarks marks;
  private final Element study;
  private final Currencies currencies;
  private final Map<Claim, Conversion> conversions = new ConcurrentHashMap<>();
  private final Map<String, Claim> claims = new ConcurrentHashMap<>();

  /** A doubt that has the same remedy as an earlier one is not worth another warning. */
  private final Set<String> remediesGiven = new HashSet<>();

  /** The choices by their keys, once they are needed. */
  private final Map<String, String> choices = new HashMap<>();

  CellReader(Heading heading, DecimalMarks marks, Element study) {
    this(heading, marks, study, new Currencies());
  }

  CellReader(Heading heading, DecimalMarks marks, Element study, Currencies currencies) {
    this.heading = heading;
    this.marks = marks;
    this.study = study;
    this.currencies = currencies;
  }

  Heading heading() {
    return heading;
  }

  /** Sets the cell of an element, or adds the reason why it cannot be read. */
  void read(Cell cell, Element element, Problems problems) {
    try {
      heading
          .column()
          .set(
              element,
              value(
                  cell,
                  doubt -> {
                    if (remediesGiven.add(doubt.remedy())) {
                      doubt.report(Origin.of(element, heading.column().name()), problems);
                    }
                  }));
    } catch (UnreadableCell e) {
      problems.error(element, heading.column().name(), e.getMessage(), e.remedy());
    }
  }

  /** Reads a cell that has a name to itself, and reports on that name too. */
  void readAlone(String name, Cell cell, Element element, Problems problems) {
    try {
      heading
          .doubt(name, study)
          .ifPresent(doubt -> doubt.report(Origin.of(element, heading.column().name()), problems));
      read(cell, element, problems);
    } catch (UnreadableCell e) {
      problems.error(element, heading.column().name(), e.getMessage(), e.remedy());
    }
  }

  Value value(Cell cell) throws UnreadableCell {
    return value(cell, doubt -> {});
  }

  Value value(Cell cell, Consumer<Doubt> doubts) throws UnreadableCell {
    if (cell.isEmpty()) {
      return Value.EMPTY;
    }
    if (cell.look() == Cell.Look.FAULT) {
      throw new UnreadableCell(
          "The cell holds " + quoted(cell) + " and no value.",
          "Correct it in a spreadsheet, and save the workbook again.");
    }
    if (cell.look() == Cell.Look.FORMULA) {
      throw new UnreadableCell(
          "The formula " + quoted(cell) + " was saved without its value.",
          "Open the workbook in a spreadsheet, have it recalculate, and save it again.");
    }
    return switch (heading.column().type()) {
      case TEXT ->
          Value.of(
              heading.column().isTimeOfDay()
                  ? Times.timeOfDay(cell).orElseThrow(() -> unexpected(cell)).toString()
                  : heading.column().holdsAnyValue() ? asShown(cell) : text(cell));
      case NUMBER, WHOLE_NUMBER -> number(cell, doubts);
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

  /** A workbook keeps a time of day, or a unit, in the format of a cell. */
  private static String asShown(Cell cell) throws UnreadableCell {
    Optional<LocalTime> time = Times.timeOfDay(cell).filter(any -> cell.look() == Cell.Look.DATE);
    return time.isPresent()
        ? time.get().toString()
        : (NumberText.withPlainDigits(text(cell)) + " " + cell.unit()).strip();
  }

  static String quoted(Cell cell) {
    String text = cell.text().replaceAll("\\p{Cc}", "?");
    return "'"
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
        + "'";
  }

  private Value number(Cell cell, Consumer<Doubt> doubts) throws UnreadableCell {
    Column column = heading.column();
    Optional<BigDecimal> time = Times.amount(cell, column, study, doubts);
    if (time.isPresent()) {
      return checked(time.get(), cell);
    }
    if (cell.look() == Cell.Look.DATE) {
      throw new UnreadableCell(
          "The cell holds a date or a time.", "Format it as a number, and type it again.");
    }
    if (cell.look() == Cell.Look.SHORTENED && heading.claim().amount().isScaled()) {
      throw new UnreadableCell(
          "The cell holds "
              + cell.text()
              + " and shows it shortened, so '"
              + heading.claim().text()
              + "' may speak of either.",
          "Take the scale out of the heading, or out of the cell's format.");
    }
    if (cell.value() instanceof Value.Numeric numeric) {
      boolean isPercentage = cell.look() == Cell.Look.PERCENTAGE;
      return converted(
          BigDecimal.valueOf(numeric.number()).movePointRight(isPercentage ? 2 : 0),
          isPercentage ? "%" : "",
          cell,
          doubts);
    }
    if (NumberText.isDash(cell.text()) && !column.isRequired()) {
      return nothing(cell, doubts);
    }
    return typed(cell, doubts);
  }

  private Value typed(Cell cell, Consumer<Doubt> doubts) throws UnreadableCell {
    Column column = heading.column();
    Optional<BigDecimal> inches =
        column
            .unit()
            .filter(Unit.INCH::convertsTo)
            .flatMap(
                any ->
                    Inches.read(
                        cell.text(),
                        heading.claim().amount().unit().equals(Optional.of(Unit.INCH))));
    if (inches.isPresent()) {
      return converted(inches.get(), Unit.INCH.symbol(), cell, doubts);
    }
    NumberText text = NumberText.of(cell.text()).orElseThrow(() -> unexpected(cell));
    return converted(
        marks.read(text, column, doubts).orElseThrow(() -> unexpected(cell)),
        text.unit(),
        cell,
        doubts);
  }

  /** A dash is typed both for zero and for "not given", which differ unless the default is zero. */
  private Value nothing(Cell dash, Consumer<Doubt> doubts) {
    Column column = heading.column();
    if (!column.isOfFamily() && column.defaultValue().numberOr(1) != 0) {
      doubts.accept(
          new Doubt(quoted(dash) + " was read as an empty cell.", "If you mean zero, enter 0."));
    }
    return Value.EMPTY;
  }

  /** Takes the unit that was typed with the number, or else the one that is shown with it. */
  private Value converted(BigDecimal amount, String typed, Cell cell, Consumer<Doubt> doubts)
      throws UnreadableCell {
    if (typed.isEmpty() && cell.unit().isEmpty() && heading.claim().text().isEmpty()) {
      return checked(amount, cell);
    }
    Claim own = claims.computeIfAbsent(typed, Claim::of);
    Claim shown = claims.computeIfAbsent(cell.unit(), Claim::of);
    if (!typed.isEmpty() && !(own.isPlain() && conversion(own).isUnderstood())) {
      throw unexpected(cell);
    }
    if (!cell.unit().isEmpty()) {
      (shown.isPlain() || heading.column().unitSymbol(study).isEmpty()
              ? heading.doubt(shown, shown.text(), study)
              : Optional.<Doubt>empty())
          .ifPresent(doubts);
    }
    for (Claim claim : List.of(heading.claim(), shown, own)) {
      currencies.require(claim.amount().currency());
    }
    Claim whole =
        own.over(
            shown.isPlain() || shown.amount().hasSize()
                ? shown.over(heading.claim())
                : heading.claim());
    return checked(amount.multiply(conversion(whole).factor(), MathContext.DECIMAL128), cell);
  }

  private Conversion conversion(Claim claim) throws UnreadableCell {
    Conversion known = conversions.get(claim);
    if (known == null) {
      known = Conversion.of(claim, heading.column(), study);
      conversions.put(claim, known);
    }
    return known;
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

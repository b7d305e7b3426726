package org.millwright.optimise.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Origin;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;

/** Finds the setting or the cells that a {@link Variation} names, and changes them. */
final class VariedCells {
  private static final Pattern COLUMN = Pattern.compile("([^.\\[]+)\\.([^\\[]+)(?:\\[(.*)])?");

  /** A comma starts the next condition only before a name and an equals sign. */
  private static final Pattern NEXT_CONDITION = Pattern.compile(",(?=[^,=]+=)");

  private VariedCells() {}

  static boolean isFactor(String name) {
    return COLUMN.matcher(name).matches();
  }

  static void apply(String name, BigDecimal value, Study study) throws BadInputException {
    StudySchema schema = StudySchema.of(study.eClass());
    Matcher parts = COLUMN.matcher(name);
    if (!parts.matches()) {
      Column setting = find(name, numeric(schema.settings()), "numeric setting");
      if (setting.type() == Column.Type.WHOLE_NUMBER && value.stripTrailingZeros().scale() > 0) {
        throw refuse(
            setting.name() + " cannot be " + value.toPlainString() + ".", "Use whole numbers.");
      }
      set(setting, study, value);
      Origin.set(study, setting.name(), Variation.PLACE);
      return;
    }
    List<String> tables = schema.tables().stream().map(TableSchema::name).toList();
    TableSchema table =
        schema
            .table(parts.group(1))
            .orElseThrow(
                () ->
                    refuse(
                        "There is no table '" + parts.group(1) + "'.",
                        Names.suggestion(parts.group(1), tables)));
    List<Column> columns = table.columns(study);
    Column column = find(parts.group(2), numeric(columns), "numeric column");
    List<Element> rows = new ArrayList<>(table.rows(study));
    if (parts.group(3) != null) {
      for (String condition : NEXT_CONDITION.split(parts.group(3))) {
        rows.removeIf(matching(condition, columns).negate());
      }
    }
    rows.removeIf(row -> column.effective(row).isEmpty());
    if (rows.isEmpty()) {
      throw refuse(
          "No row has a number in " + name + ".",
          "Check the column and the conditions in brackets.");
    }
    for (Element row : rows) {
      set(column, row, new BigDecimal(column.effective(row).text()).multiply(value));
    }
  }

  private static Predicate<Element> matching(String condition, List<Column> columns)
      throws BadInputException {
    String[] sides = condition.split("=", 2);
    if (sides.length < 2) {
      throw refuse(
          "'" + condition + "' is no condition.", "Write column=value between the brackets.");
    }
    Column column = find(sides[0], columns, "column");
    String wanted = Names.key(sides[1]);
    boolean isNumber = column.isNumeric() && wanted.matches("-?\\d+(\\.\\d+)?");
    String text = isNumber ? Numbers.exact(Double.parseDouble(wanted)) : wanted;
    return row -> Names.key(column.effective(row).text()).equals(text);
  }

  private static void set(Column column, Element element, BigDecimal value)
      throws BadInputException {
    boolean isWhole = column.type() == Column.Type.WHOLE_NUMBER;
    double number = (isWhole ? value.setScale(0, RoundingMode.HALF_UP) : value).doubleValue();
    if (Math.abs(number) > (isWhole ? Integer.MAX_VALUE : Double.MAX_VALUE)) {
      throw refuse(column.name() + " would be too large.", "End the series sooner.");
    }
    column.set(element, Value.of(number));
  }

  private static List<Column> numeric(List<Column> columns) {
    return columns.stream().filter(Column::isNumeric).toList();
  }

  private static Column find(String name, List<Column> columns, String noun)
      throws BadInputException {
    List<String> names = columns.stream().map(Column::name).toList();
    return Names.find(name, names)
        .map(found -> columns.get(names.indexOf(found)))
        .orElseThrow(
            () ->
                refuse("There is no " + noun + " '" + name + "'.", Names.suggestion(name, names)));
  }

  private static BadInputException refuse(String message, String remedy) {
    return new BadInputException(Variation.PLACE, message, remedy);
  }
}

package org.millwright.tables.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Names;
import org.millwright.model.value.Unit;

/** Finds the column that a header names, in any case or spacing and with any unit. */
final class ColumnNames {
  private static final Pattern BRACKETED_UNIT = Pattern.compile("(.+?)[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern TRAILING_UNIT =
      Pattern.compile("(.+?)(?:[\\s_,]+(?:in )?([^\\s_]+)|(%))");
  private static final int LONGEST = 200;

  private final Map<String, Column> byName = new HashMap<>();

  /** By the name without the unit that ends it. */
  private final Map<String, Column> byStem = new HashMap<>();

  ColumnNames(List<Column> columns) {
    for (Column column : columns) {
      byName.put(Names.term(column.name()), column);
      column.aliases().forEach(alias -> byName.putIfAbsent(Names.term(alias), column));
      int split = column.name().lastIndexOf('_');
      if (split > 0
          && column.unit().isPresent()
          && Unit.named(column.name().substring(split + 1)).equals(column.unit())) {
        byStem.putIfAbsent(Names.term(column.name().substring(0, split)), column);
      }
    }
  }

  Optional<Heading> find(String header) {
    if (header.length() > LONGEST) {
      return Optional.empty();
    }
    return withUnit(header, "")
        .or(() -> withBracketedUnit(header))
        .or(() -> withTrailingUnit(header));
  }

  private Optional<Heading> withBracketedUnit(String header) {
    Matcher parts = BRACKETED_UNIT.matcher(header);
    return parts.matches() ? withUnit(parts.group(1), parts.group(2).strip()) : Optional.empty();
  }

  private Optional<Heading> withTrailingUnit(String header) {
    Matcher parts = TRAILING_UNIT.matcher(header);
    String unit = parts.matches() ? Objects.requireNonNullElse(parts.group(2), "%") : "";
    // Beside anything but a time, "min" is a minimum.
    return Unit.named(unit)
        .flatMap(
            known ->
                withUnit(parts.group(1), unit)
                    .filter(
                        heading ->
                            !known.convertsTo(Unit.MINUTE)
                                || heading.column().unit().filter(known::convertsTo).isPresent()));
  }

  private Optional<Heading> withUnit(String name, String unit) {
    String term = Names.term(name);
    return Optional.ofNullable(byName.get(term))
        .map(column -> new Heading(column, unit, false))
        .or(
            () ->
                Optional.ofNullable(byStem.get(term))
                    .map(column -> new Heading(column, unit, unit.isEmpty())));
  }
}

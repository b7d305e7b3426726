package org.millwright.tables.internal.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.HeadingMap;
import org.millwright.model.value.Names;
import org.millwright.model.value.Unit;
import org.millwright.model.value.UnitSymbols;

/**
 * Finds the column that a header names, in any case or spacing and with any claim on its numbers.
 */
final class ColumnNames {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{（]([^()\\[\\]{}（）]*)[)\\]}）]");
  private static final Pattern CLAIM_START = Pattern.compile("[\\s_,:]+|(?=[%/\\p{Sc}])");
  private static final String PER = "_per_";
  private static final int LONGEST = 200;

  /** One way to divide a header. */
  private record Parts(String name, Claim claim, boolean isTrailing) {}

  private final List<Column> columns;
  private final Map<String, Column> byName = new LinkedHashMap<>();

  /** By the name without the unit that ends it. */
  private final Map<String, Column> byStem = new LinkedHashMap<>();

  /** By what stands before "per" in the name. */
  private final Map<String, Column> byRate = new HashMap<>();

  /** By the whole heading that a grid shows. */
  private final Map<String, Column> byHeading = new HashMap<>();

  private final Map<String, Column> byLabel = new HashMap<>();

  /** Gives the name of the column that the user has mapped a header to, which is empty for none. */
  private final Function<String, Optional<String>> mapped;

  /** Knows the columns of a table by the headings of its grid too, and by the study's own map. */
  ColumnNames(String table, List<Column> columns, Element study) {
    this(table, columns, study, HeadingMap.NONE);
  }

  /** Takes further entries, which the study does not have yet. */
  ColumnNames(String table, List<Column> columns, Element study, HeadingMap added) {
    this(columns, mapOf(table, HeadingMap.of(study).plus(added)));
    columns.forEach(column -> byHeading.putIfAbsent(Names.key(column.heading(study)), column));
  }

  ColumnNames(List<Column> columns) {
    this(columns, header -> Optional.empty());
  }

  private ColumnNames(List<Column> columns, Function<String, Optional<String>> mapped) {
    this.columns = columns;
    this.mapped = mapped;
    for (Column column : columns) {
      byName.put(Names.term(column.name()), column);
      byLabel.putIfAbsent(Names.term(column.label()), column);
      column.aliases().forEach(alias -> byName.putIfAbsent(Names.term(alias), column));
      int split = column.name().lastIndexOf('_');
      if (column.name().contains(PER)) {
        byRate.putIfAbsent(
            Names.term(column.name().substring(0, column.name().indexOf(PER))), column);
      } else if (split > 0
          && column.unit().isPresent()
          && Unit.named(column.name().substring(split + 1)).equals(column.unit())) {
        byStem.putIfAbsent(Names.term(column.name().substring(0, split)), column);
      }
    }
  }

  /** Returns what stands in a header's brackets. */
  static String bracketed(String header) {
    return BRACKETS
        .matcher(header)
        .results()
        .map(found -> found.group(1).strip())
        .collect(Collectors.joining(Claim.AND));
  }

  static String withoutBrackets(String header) {
    return BRACKETS.matcher(header).replaceAll(" ").strip();
  }

  Optional<Heading> find(String header) {
    Optional<String> chosen = mapped.apply(header);
    if (chosen.isPresent()) {
      return Optional.ofNullable(byName.get(Names.term(chosen.get())))
          .map(column -> asMapped(header, column));
    }
    return Optional.ofNullable(
            byName.getOrDefault(Names.term(header), byHeading.get(Names.key(header))))
        .map(Heading::new)
        .or(() -> divisions(header).flatMap(parts -> find(parts).stream()).findFirst())
        .or(() -> divisions(header).flatMap(parts -> labelled(parts).stream()).findFirst());
  }

  /** Tells whether the user has said what a header stands for, if only for nothing. */
  boolean isMapped(String header) {
    return mapped.apply(header).isPresent();
  }

  /**
   * Tells whether a header is no more than the label of its column, which the user's own column may
   * be too.
   */
  boolean isByLabel(String header) {
    return !isMapped(header) && divisions(header).allMatch(parts -> find(parts).isEmpty());
  }

  private static Function<String, Optional<String>> mapOf(String table, HeadingMap map) {
    return header -> map.column(table, header);
  }

  /** A unit in a mapped header is still a claim on its numbers. */
  private static Heading asMapped(String header, Column column) {
    return new Heading(
        column,
        column.isNumeric()
            ? divisions(header)
                .filter(parts -> parts.isTrailing() && mayTrail(parts.claim(), column))
                .map(Parts::claim)
                .findFirst()
                .orElseGet(() -> Claim.of(bracketed(header)))
            : Claim.NONE,
        false);
  }

  private Optional<Heading> labelled(Parts parts) {
    return Optional.ofNullable(byLabel.get(Names.term(parts.name())))
        .filter(column -> !parts.isTrailing())
        .map(
            column ->
                new Heading(
                    column,
                    column.isNumeric() ? parts.claim() : Claim.NONE,
                    parts.claim().text().isEmpty()));
  }

  /** Returns the column of which an unknown header is probably a misspelling. */
  Optional<Column> misspelt(String header) {
    Map<String, Column> all = new LinkedHashMap<>(byStem);
    all.putAll(byName);
    return divisions(header)
        .filter(any -> !isMapped(header))
        .flatMap(
            parts ->
                Names.misspelt(parts.name(), all.keySet())
                    .map(all::get)
                    .filter(
                        column -> !column.isOfFamily() || beginsAlike(parts.name(), column.name()))
                    .stream())
        .findFirst();
  }

  /** Returns the remedy for a header that is neither known nor nearly so. */
  String nearest(String header) {
    return Names.nearest(withoutBrackets(header), columns.stream().map(Column::name).toList())
        .map(name -> "The nearest known name is " + name + ".")
        .orElse("Remove it.");
  }

  /** One letter turns an oxide into that of another element. */
  private static boolean beginsAlike(String typed, String known) {
    return typed.replaceAll("[I1]", "l").regionMatches(true, 0, known, 0, 2)
        || typed.regionMatches(true, 0, known, 0, 2);
  }

  /** The longer the name, the sooner it comes. */
  private static Stream<Parts> divisions(String header) {
    if (header.length() > LONGEST) {
      return Stream.empty();
    }
    String bare = withoutBrackets(header);
    String brackets = bracketed(header);
    Stream<Parts> trailing =
        CLAIM_START
            .matcher(bare)
            .results()
            .filter(start -> start.start() > 0)
            .sorted(Comparator.comparingInt(start -> -start.start()))
            .filter(start -> Claim.of(bare.substring(start.end()).replace('_', ' ')).isPlain())
            .map(
                start ->
                    new Parts(
                        bare.substring(0, start.start()),
                        Claim.of(
                            bare.substring(start.end()).replace('_', ' ')
                                + (brackets.isEmpty() ? "" : Claim.AND + brackets)),
                        true));
    return Stream.concat(
        Stream.of(new Parts(header, Claim.NONE, false), new Parts(bare, Claim.of(brackets), false)),
        trailing);
  }

  private Optional<Heading> find(Parts parts) {
    String term = Names.term(parts.name());
    Claim claim = parts.claim();
    return Optional.ofNullable(byName.get(term))
        .map(column -> new Heading(column, column.isNumeric() ? claim : Claim.NONE, false))
        .or(
            () ->
                Optional.ofNullable(byStem.get(term))
                    .map(
                        column ->
                            new Heading(
                                column,
                                claim,
                                claim.amount().unit().isEmpty()
                                    && !UnitSymbols.isKnown(claim.text()))))
        .or(
            () ->
                Optional.ofNullable(byRate.get(term))
                    .filter(any -> !claim.bases().isEmpty())
                    .map(column -> new Heading(column, claim, false)))
        .filter(heading -> !parts.isTrailing() || mayTrail(claim, heading.column()));
  }

  /** Beside anything but a time, "min" is a minimum. */
  private static boolean mayTrail(Claim claim, Column column) {
    boolean isTime = claim.amount().unit().filter(Unit.MINUTE::convertsTo).isPresent();
    return column.isNumeric()
        && (!isTime || column.unit().filter(Unit.MINUTE::convertsTo).isPresent());
  }
}

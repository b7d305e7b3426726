package org.millwright.model.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.millwright.model.core.Amount;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.internal.Annotations;
import org.millwright.model.internal.Holding;
import org.millwright.model.value.Names;
import org.millwright.model.value.Unit;

/** Columns that differ only in their name, such as one for each element of an assay. */
public final class ColumnFamily {
  private final EReference amounts;

  private ColumnFamily(EReference amounts) {
    this.amounts = amounts;
  }

  static Optional<ColumnFamily> of(EClass row) {
    return row.getEAllContainments().stream()
        .filter(contents -> contents.getEReferenceType() == CorePackage.Literals.AMOUNT)
        .map(ColumnFamily::new)
        .findFirst();
  }

  /** Returns a sentence on what each of its columns holds. */
  public String help() {
    return Annotations.help(amounts);
  }

  /** Returns what each column stands for, as a noun. */
  public String noun() {
    return Annotations.detail(amounts, "column").orElseThrow();
  }

  /** Returns the names that the metamodel lists. */
  public List<String> builtInNames() {
    return Annotations.words(amounts, "names");
  }

  /** Returns the table whose rows add further names. */
  public Optional<String> extendingTable() {
    return Annotations.detail(amounts, "moreNames");
  }

  /** Returns a column for each built-in name, and then for each name that the study adds. */
  public List<Column> columns(Element study) {
    Map<String, Column> byTerm = new LinkedHashMap<>();
    builtInNames()
        .forEach(
            name ->
                byTerm.putIfAbsent(
                    Names.term(name), new AmountColumn(name, amounts, Optional.empty())));
    String prefix = Annotations.detail(amounts, "prefix").orElse("");
    extendingTable()
        .flatMap(StudySchema.of(study.eClass())::table)
        .ifPresent(
            table -> {
              Optional<Column> units =
                  Annotations.detail(amounts, "unitIn").flatMap(name -> table.column(study, name));
              for (Element row : table.rows(study)) {
                table
                    .key(row)
                    .forEach(
                        name ->
                            byTerm.putIfAbsent(
                                Names.term(prefix + name),
                                new AmountColumn(
                                    prefix + name,
                                    amounts,
                                    units.flatMap(column -> Unit.named(column.get(row).text())))));
              }
            });
    return List.copyOf(byTerm.values());
  }

  List<Amount> amounts(Element row) {
    return Holding.list(row, amounts).stream().map(Amount.class::cast).toList();
  }
}

package org.millwright.model.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.millwright.model.core.Amount;
import org.millwright.model.core.Element;
import org.millwright.model.internal.Annotations;
import org.millwright.model.internal.Holding;
import org.millwright.model.value.Names;

/** Columns that differ only in their name, such as one for each element of an assay. */
public final class ColumnFamily {
  private final EReference amounts;

  ColumnFamily(EReference amounts) {
    this.amounts = amounts;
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
    List<String> names = new ArrayList<>(builtInNames());
    extendingTable()
        .flatMap(StudySchema.of(study.eClass())::table)
        .ifPresent(table -> table.rows(study).forEach(row -> names.addAll(table.key(row))));
    names.forEach(name -> byTerm.putIfAbsent(Names.term(name), new AmountColumn(name, amounts)));
    return List.copyOf(byTerm.values());
  }

  List<Amount> amounts(Element row) {
    return Holding.list(row, amounts).stream().map(Amount.class::cast).toList();
  }
}

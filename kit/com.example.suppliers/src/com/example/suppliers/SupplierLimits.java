package com.example.suppliers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.millwright.glaze.GlazeProblem;
import org.millwright.glaze.Limit;
import org.millwright.glaze.Quantity;
import org.millwright.glaze.Recipe;
import org.millwright.model.core.Study;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.Names;
import org.millwright.optimise.kind.Customisation;
import org.millwright.report.Field;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;

/** Keeps a glaze from depending too much on any one supplier, and shows who supplies it. */
public final class SupplierLimits implements Customisation<GlazeProblem, Recipe> {
  private static final String SUPPLIER = "supplier";
  private static final String MOST = "max_supplier_percent";

  @Override
  public Class<GlazeProblem> problemType() {
    return GlazeProblem.class;
  }

  @Override
  public void validate(Study study, Problems problems) {
    if (Cells.settings(study).number(MOST).isPresent()) {
      for (Cells material : Cells.rows(study, "materials")) {
        if (material.text(SUPPLIER).isEmpty()) {
          problems.error(
              material.element(),
              SUPPLIER,
              material.text("material") + " has no supplier.",
              "Name one, or clear " + MOST + ".");
        }
      }
    }
  }

  @Override
  public GlazeProblem adapt(Study study, GlazeProblem problem) {
    List<Limit> limits = new ArrayList<>();
    Cells.settings(study)
        .number(MOST)
        .ifPresent(
            most ->
                bySupplier(study)
                    .forEach(
                        (supplier, materials) ->
                            limits.add(
                                new Limit(
                                    MOST, supplier, new Quantity.Share(materials), true, most))));
    return problem.withLimits(limits);
  }

  @Override
  public void describe(Study study, GlazeProblem problem, Recipe recipe, ReportBuilder report) {
    Map<String, List<Integer>> suppliers = bySupplier(study);
    if (!suppliers.isEmpty()) {
      report.section(
          "Suppliers",
          Table.of("suppliers", List.copyOf(suppliers.entrySet()))
              .text(SUPPLIER, "Supplier", Map.Entry::getKey)
              .numbers(
                  Field.of("percent", "Share", "%", 2),
                  entry -> entry.getValue().stream().mapToDouble(recipe.shares()::get).sum())
              .text(
                  "materials",
                  "Materials used",
                  entry ->
                      Names.list(
                          entry.getValue().stream()
                              .filter(material -> recipe.shares().get(material) > Recipe.TRACE)
                              .map(material -> problem.materials().get(material).name())
                              .toList()))
              .build());
    }
  }

  /** The snapshot keeps the materials in the order of their rows. */
  private static Map<String, List<Integer>> bySupplier(Study study) {
    List<String> suppliers =
        Cells.rows(study, "materials").stream().map(row -> row.text(SUPPLIER)).toList();
    Map<String, List<Integer>> materials = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int row = 0; row < suppliers.size(); row++) {
      materials.computeIfAbsent(suppliers.get(row), absent -> new ArrayList<>()).add(row);
    }
    materials.remove("");
    return materials;
  }
}

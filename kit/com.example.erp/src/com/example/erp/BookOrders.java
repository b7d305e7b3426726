package com.example.erp;

import java.util.HashMap;
import java.util.Map;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.Value;
import org.millwright.report.Table;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.StudyCommand;

/** Notes on each product how much raw input the plan that is shown has ordered. */
public final class BookOrders extends StudyCommand {
  @Override
  protected boolean appliesTo(OpenStudy study) {
    return study.answer().flatMap(result -> result.table("plan")).isPresent();
  }

  @Override
  protected void run(OpenStudy study) {
    Table plan = study.answer().orElseThrow().table("plan").orElseThrow();
    int input = plan.column("raw_input").orElseThrow();
    Map<String, Double> booked = new HashMap<>();
    plan.rows()
        .forEach(
            lot ->
                booked.merge(
                    lot.get(0).text(), Math.ceil(lot.get(input).numberOr(0)), Double::sum));
    study.edit(
        "Book the orders",
        () ->
            Cells.rows(study.study(), "products")
                .forEach(
                    product ->
                        product.set("booked", Value.of(booked.get(product.text("product"))))));
  }
}

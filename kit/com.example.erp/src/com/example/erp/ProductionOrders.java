package com.example.erp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.millwright.model.value.Value;
import org.millwright.report.Field;
import org.millwright.report.Report;
import org.millwright.report.Table;
import org.millwright.tables.Exporter;

/** Writes a line of fixed width for each lot of a plan: product, period, and raw input. */
public final class ProductionOrders implements Exporter {
  @Override
  public void write(Report result, OutputStream out) throws IOException {
    Table plan = result.table("plan").orElseThrow(() -> new IOException("the result has no plan"));
    List<String> names = plan.fields().stream().map(Field::name).toList();
    for (List<Value> row : plan.rows()) {
      double input = row.get(names.indexOf("raw_input")).numberOr(0);
      if (input > 0) {
        String line =
            String.format(
                Locale.ROOT,
                "%-24s%-10s%12.0f",
                row.get(names.indexOf("product")).text(),
                row.get(names.indexOf("period")).text(),
                Math.ceil(input));
        out.write((line + "\r\n").getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}

package com.example.loans;

import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.millwright.model.schema.Cells;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;

/** Lists the machines that are on loan, with the work that the schedule gives each. */
public final class LoansPage implements PageProvider {
  @Override
  public EditorPage create(Composite parent, OpenStudy study) {
    Label list = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).indent(20, 14).applyTo(list);
    list.setText(describe(study));
    study.onChange(list, () -> list.setText(describe(study)));
    return parent::setFocus;
  }

  private static String describe(OpenStudy study) {
    Map<String, Double> heats =
        study
            .answer()
            .flatMap(result -> result.table("machines"))
            .map(table -> table.numbers("heats"))
            .orElse(Map.of());
    StringJoiner lines = new StringJoiner("\n").setEmptyValue("No machine has a lender.");
    for (Cells machine : LoanTags.onLoan(study.study())) {
      Double work = heats.get(machine.text("machine"));
      lines.add(
          machine.text("machine")
              + " is from "
              + machine.text("lender")
              + (work == null ? "." : ", and takes " + work.intValue() + " heats."));
    }
    return lines.toString();
  }
}

package org.millwright.workbench.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.millwright.model.core.Element;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;
import org.millwright.optimise.Request;
import org.millwright.optimise.sweep.Variation;
import org.millwright.workbench.form.FormDialog;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Ui;

/** Asks which input to vary, and over what range. */
final class SweepDialog extends FormDialog {
  /** A setting, whose values are given, or a column, which is multiplied by factors. */
  private record Input(String label, String name, String from, String to, String step) {}

  private static final String INTRODUCTION = Nls.solvesStudyOnceFor;

  private final StudySession session;
  private final Request request;
  private final List<Input> inputs;
  private final List<Text> range = new ArrayList<>();
  private Combo input;
  private Optional<Variation> variation = Optional.empty();

  SweepDialog(StudySession session, Request request) {
    super(Nls.sweepOneInput, INTRODUCTION, Nls.sweep);
    this.session = session;
    this.request = request;
    Stream<Input> settings =
        session.schema().settings().stream()
            .filter(Column::isNumeric)
            .sorted(Comparator.comparing(setting -> setting.get(session.study()).isEmpty()))
            .map(this::around);
    inputs =
        Stream.concat(
                settings,
                session.schema().tables().stream()
                    .filter(table -> !table.isCommon())
                    .flatMap(this::factors))
            .toList();
  }

  /** Returns the series, unless the dialog was cancelled. */
  Optional<Variation> variation() {
    return variation.filter(any -> getReturnCode() == OK);
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    input.select(0);
    propose();
    return contents;
  }

  @Override
  protected void fill(Composite form) {
    input = choice(form, Nls.vary, inputs.stream().map(Input::label).toList(), SWT.READ_ONLY);
    input.addListener(SWT.Selection, event -> propose());
    Stream.of(Nls.from, Nls.to, Nls.inStepsOf).forEach(label -> range.add(field(form, label, "")));
  }

  private Input around(Column setting) {
    boolean isWhole = setting.type() == Column.Type.WHOLE_NUMBER;
    if (!(setting.effective(session.study()) instanceof Value.Numeric now) || now.number() == 0) {
      return new Input(setting.heading(), setting.name(), "", "", isWhole ? "1" : "");
    }
    double step = isWhole ? 1 : Math.pow(10, Math.floor(Math.log10(Math.abs(now.number()) / 20)));
    double from =
        now.number()
            - Math.min(3, isWhole ? now.number() - Math.max(1, setting.range().min()) : 3) * step;
    return new Input(
        setting.heading(),
        setting.name(),
        Numbers.brief(from),
        Numbers.brief(now.number() + 3 * step),
        Numbers.brief(step));
  }

  private Stream<Input> factors(TableSchema table) {
    List<Element> rows = table.rows(session.study());
    return table.columnsInUse(session.study(), rows).stream()
        .filter(
            column ->
                column.isNumeric() && rows.stream().anyMatch(row -> !column.get(row).isEmpty()))
        .map(
            column ->
                new Input(
                    NLS.bind(Nls.factorOnNamed, Names.label(table.name()), column.label()),
                    table.name() + "." + column.name(),
                    "0.8",
                    "1.2",
                    "0.1"));
  }

  private void propose() {
    if (input.getSelectionIndex() >= 0) {
      Input chosen = inputs.get(input.getSelectionIndex());
      range.get(0).setText(chosen.from());
      range.get(1).setText(chosen.to());
      range.get(2).setText(chosen.step());
    }
    check();
  }

  @Override
  protected void check() {
    List<String> numbers =
        range.stream().map(field -> field.getText().strip().replace(',', '.')).toList();
    variation = Optional.empty();
    setErrorMessage(null);
    setMessage(NLS.bind(Nls.enterNumberInEach, INTRODUCTION));
    if (input.getSelectionIndex() >= 0
        && numbers.stream().allMatch(number -> number.matches("-?(\\d+\\.?\\d*|\\.\\d+)"))) {
      try {
        variation =
            Optional.of(
                Variation.parse(
                    inputs.get(input.getSelectionIndex()).name()
                        + "="
                        + String.join(":", numbers)));
        setMessage(
            NLS.bind(
                Nls.thatIsOfAt,
                INTRODUCTION,
                Ui.count(variation.get().values().size(), Nls.runCounted),
                OptimiseBar.words(request.timeLimit())));
      } catch (BadInputException e) {
        setErrorMessage(Messages.advice(e.problems().get(0)));
      }
    }
    getButton(OK).setEnabled(variation.isPresent());
  }
}

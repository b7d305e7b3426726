package org.millwright.workbench.gantt;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.millwright.model.core.Solution;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problem;
import org.millwright.optimise.PlugInFault;
import org.millwright.optimise.SolverDescriptor;
import org.millwright.optimise.ValidStudy;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.run.Labels;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.session.Finding;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Banner;
import org.millwright.workbench.ui.Commands;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Ui;

/**
 * Says how the schedule that is shown stands to the study: the rules that it now breaks, and the
 * ways to solve again.
 */
final class ReplanBanner {
  private static final int MOST_NAMED = 2;

  private final StudySession session;
  private final Banner banner;

  ReplanBanner(Composite page, StudySession session) {
    this.session = session;
    banner = new Banner(page);
  }

  void hide() {
    banner.hide();
  }

  void showScenario(Run run) {
    banner.show(NLS.bind(Nls.thisIsScenarioTo, run.header().basis().scenario()), List.of());
  }

  /**
   * Takes the schedule with all that has been moved, and returns the names of what breaks a rule in
   * it.
   */
  Set<String> showOutdated(Optional<Solution> schedule) {
    List<Evaluation.Check> breaches = schedule.map(this::breaches).orElse(List.of());
    Labels labels = session.labels();
    Optional<String> error =
        session.checker().findings().all().stream()
            .map(Finding::problem)
            .filter(Problem::isError)
            .findFirst()
            .map(Messages::advice);
    String broken =
        breaches.stream()
            .limit(MOST_NAMED)
            .map(
                check ->
                    NLS.bind(
                        Nls.ofNamed,
                        labels.of(check.rule()),
                        check.element(),
                        labels.in(check.finding().get())))
            .collect(Collectors.joining("; "));
    if (error.isPresent()) {
      banner.show(error.get(), List.of(new Banner.Answer(Nls.undo, session::undo)));
      return Set.of();
    }
    banner.show(
        breaches.isEmpty()
            ? Nls.outOfDateStudy
            : NLS.bind(
                Nls.outOfDateAnd, Ui.count(breaches.size(), Nls.ruleIsBrokenCounted), broken),
        Stream.concat(
                Stream.of(new Banner.Answer(Nls.optimiseAgain, () -> Commands.run("optimise"))),
                session.solvers().stream()
                    .filter(solver -> solver.start() == SolverDescriptor.Start.KEEP)
                    .map(
                        solver ->
                            new Banner.Answer(
                                solver.label(),
                                () ->
                                    Editors.active().ifPresent(editor -> editor.optimise(solver)))))
            .toList());
    return breaches.stream().map(Evaluation.Check::element).collect(Collectors.toSet());
  }

  /** A schedule whose jobs are no longer the study's cannot be judged, and is only out of date. */
  private List<Evaluation.Check> breaches(Solution schedule) {
    try {
      Optional<ValidStudy<?, ?>> valid = session.checker().valid();
      return valid.isPresent() ? valid.get().breaches(schedule) : List.of();
    } catch (BadInputException | PlugInFault e) {
      return List.of();
    }
  }
}

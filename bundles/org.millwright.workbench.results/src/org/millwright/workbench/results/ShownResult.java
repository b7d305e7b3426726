package org.millwright.workbench.results;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.millwright.model.value.Names;
import org.millwright.model.value.Value;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.compare.Comparison;
import org.millwright.optimise.compare.Side;
import org.millwright.optimise.run.Presentation;
import org.millwright.optimise.run.RunHeader;
import org.millwright.optimise.scenario.Scenario;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.Report;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.StudySession;

/**
 * What the Results page shows: one run, or a comparison.
 *
 * @param headers those of the runs, by which it is known when it must be made anew
 * @param plain the result as scripts and workbooks get it
 * @param presented the same for people
 */
record ShownResult(List<RunHeader> headers, Report plain, Report presented) {
  static ShownResult of(List<Run> runs, StudySession session) {
    Run last = runs.get(runs.size() - 1);
    boolean areScenarios =
        runs.size() > 1
            && !runs.get(0).isOfScenario()
            && runs.stream().skip(1).allMatch(Run::isOfScenario);
    Run subject = areScenarios ? runs.get(0) : last;
    Report plain =
        runs.size() == 1
            ? last.report()
            : Comparison.of(
                session.name(),
                areScenarios ? "scenario" : "run",
                runs.stream()
                    .map(
                        run ->
                            new Side(
                                !areScenarios
                                    ? run.name()
                                    : run.isOfScenario()
                                        ? run.header().basis().scenario()
                                        : Scenario.BASE,
                                run.content().inputs(),
                                run.content().objective(),
                                run.report()))
                    .toList(),
                session.kind().solutionSchema(),
                List.of());
    Report presented =
        new Presentation(new Catalog(), subject.content().inputs())
            .of(plain, last.header().date(), subject.header().basis().source());
    Stream<String> notes =
        runs.stream()
            .filter(run -> !run.header().note().isEmpty())
            .map(run -> NLS.bind(Nls.noteOnNamed, run.name(), run.header().note()));
    Figure names =
        Figure.of(
            Field.of("run", Nls.run), Value.of(Names.list(runs.stream().map(Run::name).toList())));
    return new ShownResult(
        headers(runs),
        plain,
        new Report(
            presented.title(),
            presented.verdict(),
            Stream.concat(Stream.of(names), presented.facts().stream()).toList(),
            presented.summary(),
            Stream.concat(notes, presented.messages().stream()).toList(),
            presented.sections()));
  }

  static List<RunHeader> headers(List<Run> runs) {
    return runs.stream().map(Run::header).toList();
  }
}

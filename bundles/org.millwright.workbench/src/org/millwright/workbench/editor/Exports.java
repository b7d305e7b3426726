package org.millwright.workbench.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.program.Program;
import org.millwright.diagram.Decorators;
import org.millwright.diagram.scene.Illustrated;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.SchemaCheck;
import org.millwright.model.uses.UsedFiles;
import org.millwright.report.Report;
import org.millwright.report.Section;
import org.millwright.report.WorkLists;
import org.millwright.report.chart.GanttChart;
import org.millwright.report.write.HtmlReport;
import org.millwright.tables.ExportFormat;
import org.millwright.tables.StudyFiles;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.ui.FileChooser;
import org.millwright.workbench.ui.Messages;

/** Writes a study, or what its Results page shows, for other programs. */
public record Exports(StudyEditor editor) {

  /** Asks for a file, writes the report, and offers to open it. */
  public void report() {
    FileChooser.save(
            Nls.exportReport,
            Folders.usual(),
            editor.session().name(),
            new FileChooser.Format(Nls.webPage, "html"))
        .ifPresent(file -> export(file, () -> writeReport(file)));
  }

  /** Asks for a file, and writes the tables of the result. */
  public void results() {
    FileChooser.save(
            Nls.exportResults,
            Folders.usual(),
            NLS.bind(Nls.resultsNamed, editor.session().name()),
            Stream.concat(
                    Stream.of(FileChooser.Format.WORKBOOK),
                    ExportFormat.of(plain()).stream()
                        .map(format -> new FileChooser.Format(format.label(), format.extension())))
                .toList())
        .ifPresent(
            file ->
                export(
                    file,
                    () -> {
                      UsedFiles.refuseOverwriting(editor.session().study(), file);
                      StudyFiles.export(plain(), file);
                    }));
  }

  /** Asks for a file, and writes the study as a workbook. */
  public void study() {
    if (editor.session().typist().finish()) {
      FileChooser.save(
              Nls.exportStudy,
              Folders.usual(),
              editor.session().name(),
              FileChooser.Format.WORKBOOK)
          .ifPresent(
              file ->
                  export(
                      file,
                      () -> {
                        Problems problems = new Problems();
                        SchemaCheck.requireColumns(editor.session().study(), problems);
                        problems.requireNoErrors();
                        StudyFiles.write(editor.session().study(), file);
                      }));
    }
  }

  /** Writes the report, with the diagram if that shows this very result. */
  public void writeReport(Path file) throws BadInputException {
    Report report = shown();
    boolean isOnDiagram =
        editor.session().runs().answer().filter(answer -> answer == plain()).isPresent();
    Report decorated = Decorators.of(editor.session().study()).decorate(report);
    byte[] html =
        HtmlReport.write(
                editor
                    .pages()
                    .page(Pages.DIAGRAM, PageRoles.Drawing.class)
                    .filter(any -> isOnDiagram)
                    .map(page -> Illustrated.of(decorated, page.picture(Optional.of(report))))
                    .orElse(decorated))
            .getBytes(StandardCharsets.UTF_8);
    UserFiles.write(file, out -> out.write(html));
  }

  /** Asks for a file, and writes what each machine of a schedule has to do. */
  public void workLists(GanttChart chart) {
    savePage(
        Nls.saveWorkLists,
        NLS.bind(Nls.workListsNamed, editor.session().name()),
        () -> HtmlReport.writeSheets(WorkLists.of(editor.session().name(), chart)));
  }

  /** Asks for a file, and writes the sheets of the result that go to the shop floor. */
  public void sheets() {
    Report report = shown();
    String title =
        report.sections().stream().filter(Section::isSheet).findFirst().orElseThrow().title();
    savePage(
        title, editor.session().name() + " - " + title, () -> HtmlReport.writeOwnSheets(report));
  }

  private void savePage(String title, String name, Supplier<String> html) {
    FileChooser.save(title, Folders.usual(), name, new FileChooser.Format(Nls.webPage, "html"))
        .ifPresent(
            file ->
                export(
                    file,
                    () ->
                        UserFiles.write(
                            file, out -> out.write(html.get().getBytes(StandardCharsets.UTF_8)))));
  }

  private Report plain() {
    return editor
        .pages()
        .page(Pages.RESULTS, PageRoles.Reporting.class)
        .flatMap(PageRoles.Reporting::plainReport)
        .orElseThrow();
  }

  private Report shown() {
    return editor
        .pages()
        .page(Pages.RESULTS, PageRoles.Reporting.class)
        .flatMap(PageRoles.Reporting::report)
        .orElseThrow();
  }

  private static void export(Path file, Messages.Attempt writing) {
    if (Messages.attempt(Nls.nothingWasExported, writing)
        && Messages.tell(Nls.exported, file.toString(), Nls.done, Nls.openIt) == 1
        && !Program.launch(file.toString())) {
      Messages.refuse(Nls.fileCannotBeOpened, NLS.bind(Nls.noProgramIsSet, file));
    }
  }
}

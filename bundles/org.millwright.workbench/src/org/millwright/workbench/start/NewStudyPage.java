package org.millwright.workbench.start;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.millwright.model.core.Study;
import org.millwright.model.file.ModelFile;
import org.millwright.model.schema.Slice;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.KindDescriptor;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.ui.FileChooser;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Widgets;

/** Asks for the kind, the name and the folder of a new study, and creates its file. */
final class NewStudyPage extends WizardPage {
  private static final int MOST_IN_SIGHT = 7;

  private final Catalog catalog = new Catalog();
  private final List<KindDescriptor> kinds =
      catalog.kindIds().stream().flatMap(id -> catalog.kind(id).stream()).toList();
  private Table list;
  private Text name;
  private Text folder;
  private Button sample;

  NewStudyPage() {
    super("new", Nls.newStudy, null);
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(10, 8).applyTo(form);
    list = new Table(form, SWT.BORDER | SWT.FULL_SELECTION);

    for (KindDescriptor kind : kinds) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText("  " + kind.label());
      item.setImage(Icon.of(kind));
    }
    list.select(0);
    Widgets.filling()
        .span(3, 1)
        .hint(0, Math.min(kinds.size(), MOST_IN_SIGHT) * (list.getItemHeight() + 2))
        .applyTo(list);
    new Label(form, SWT.NONE).setText(Nls.name);
    name = new Text(form, SWT.BORDER);
    Widgets.across().span(2, 1).applyTo(name);
    new Label(form, SWT.NONE).setText(Nls.folderLabel);
    folder = new Text(form, SWT.BORDER);
    folder.setText(Folders.home().toString());
    Widgets.across().applyTo(folder);
    Widgets.button(
        form,
        Nls.browse,
        () ->
            FileChooser.folder(Nls.folderOfStudy, Folders.usual())
                .ifPresent(chosen -> folder.setText(chosen.toString())));
    sample = new Button(form, SWT.CHECK);
    sample.setText(Nls.fillItsTablesWith);
    sample.setSelection(true);
    Widgets.across().span(3, 1).applyTo(sample);
    list.addListener(SWT.Selection, event -> check());
    Stream.of(name, folder).forEach(field -> field.addListener(SWT.Modify, event -> check()));
    name.setText(freeName());
    setControl(form);
    check();
  }

  boolean finish() {
    KindDescriptor kind = kinds.get(list.getSelectionIndex());
    Path file = file();
    return Messages.attempt(
        Nls.studyWasNotCreated,
        () -> {
          Study study = kind.starter();
          Slice.of(study.eClass()).stream()
              .filter(slice -> !sample.getSelection() && !(slice instanceof Slice.Setting))
              .forEach(slice -> slice.clear(study));
          study.setName(name.getText().strip());
          ModelFile.save(study, file);
          Editors.open(file);
        });
  }

  private static String freeName() {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? Nls.myStudy : NLS.bind(Nls.myStudyNamed, number))
        .filter(free -> !Files.exists(Folders.home().resolve(free + ".study")))
        .findFirst()
        .orElseThrow();
  }

  private Path file() {
    return Path.of(folder.getText().strip(), FileChooser.fileName(name.getText()) + ".study")
        .toAbsolutePath();
  }

  private void check() {
    boolean isNamed =
        !name.getText().isBlank() && !folder.getText().isBlank() && list.getSelectionIndex() >= 0;
    setMessage(
        list.getSelectionIndex() < 0
            ? Nls.chooseKindOfStudy
            : catalog.schema(kinds.get(list.getSelectionIndex()).id()).help());
    try {
      setErrorMessage(isNamed && Files.exists(file()) ? Nls.thatFolderHasStudy : null);
    } catch (InvalidPathException e) {
      setErrorMessage(Nls.thatIsNoNameFor);
    }
    setPageComplete(isNamed && getErrorMessage() == null);
  }
}

package org.millwright.workbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;

/** The system's dialogs for choosing files. */
public final class FileChooser {
  /** A sort of file, by its name for people and its extensions, the usual one first. */
  public record Format(String name, String extensions) {
    /** A study in Millwright's own file. */
    public static final Format STUDY = new Format(Nls.millwrightStudy, "study");

    /** An Excel workbook. */
    public static final Format WORKBOOK = new Format(Nls.excelWorkbook, "xlsx");

    private String ending() {
      return "." + extensions;
    }

    private String pattern() {
      return Arrays.stream(extensions.split(" "))
          .map(ending -> "*." + ending)
          .collect(Collectors.joining(";"));
    }
  }

  private FileChooser() {}

  /** Asks for a file to read. */
  public static Optional<Path> open(String title, Path folder, Format format) {
    FileDialog dialog = dialog(SWT.OPEN, title, folder);
    dialog.setFilterNames(new String[] {format.name(), Nls.allFiles});
    dialog.setFilterExtensions(new String[] {format.pattern(), "*"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks for a file to write; it gets the format's extension, and replacing one is confirmed. */
  public static Optional<Path> save(String title, Path folder, String stem, Format format) {
    return save(title, folder, stem, List.of(format));
  }

  /** Asks for a file to write in one of several formats, of which the first is offered. */
  public static Optional<Path> save(String title, Path folder, String stem, List<Format> formats) {
    FileDialog dialog = dialog(SWT.SAVE, title, folder);
    dialog.setFilterNames(formats.stream().map(Format::name).toArray(String[]::new));
    dialog.setFilterExtensions(formats.stream().map(Format::pattern).toArray(String[]::new));
    // With a choice of formats, the dialog adds the extension.
    dialog.setFileName(fileName(stem) + (formats.size() == 1 ? formats.get(0).ending() : ""));
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null
        || formats.stream()
            .anyMatch(format -> chosen.toLowerCase(Locale.ROOT).endsWith(format.ending()))) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    // The dialog has asked about the name without its extension.
    return Optional.of(Path.of(chosen + formats.get(Math.max(0, dialog.getFilterIndex())).ending()))
        .filter(
            file ->
                !Files.exists(file)
                    || Messages.ask(
                            title, NLS.bind(Nls.existsReplaceIt, file), Nls.replace, Nls.cancel)
                        == 0);
  }

  /** Asks for a folder. */
  public static Optional<Path> folder(String title, Path start) {
    DirectoryDialog dialog = new DirectoryDialog(Ui.shell(), SWT.SHEET);
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Returns a title without the characters that some system forbids in the name of a file. */
  public static String fileName(String title) {
    return title.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-").strip();
  }

  private static FileDialog dialog(int style, String title, Path folder) {
    FileDialog dialog = new FileDialog(Ui.shell(), style | SWT.SHEET);
    dialog.setText(title);
    dialog.setFilterPath(folder.toString());
    return dialog;
  }
}

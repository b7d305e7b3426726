package org.millwright.workbench.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Memory;
import org.millwright.model.problem.Place;

/** Reads a file in the background while the window stays live, with a bar if the file is long. */
public final class ReadingProgress {
  private static final int STEPS = 50;

  /** Reads a user's input. */
  @FunctionalInterface
  public interface Reader<T> {
    /** Returns what was read, and may tell the share that is done on the way. */
    T read(DoubleConsumer progress) throws BadInputException;
  }

  private final Path file;
  private Optional<ProgressBar> bar = Optional.empty();
  private boolean isOver;
  private int told = -1;

  private ReadingProgress(Path file) {
    this.file = file;
  }

  /** Returns what was read. */
  public static <T> T await(Path file, Reader<T> reader) throws BadInputException {
    ReadingProgress progress = new ReadingProgress(file);
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return reader.read(progress::tell);
              } catch (BadInputException e) {
                throw new CompletionException(e);
              }
            });
    BusyIndicator.showWhile(result);
    progress.isOver = true;
    progress
        .bar
        .filter(shown -> !shown.isDisposed())
        .ifPresent(shown -> shown.getShell().dispose());
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof BadInputException refusal) {
        throw refusal;
      }
      if (Memory.ranOut(e)) {
        throw new BadInputException(Place.of(file.toString()), Memory.RAN_OUT, Memory.remedy());
      }
      throw e;
    }
  }

  private void tell(double share) {
    int step = (int) (share * STEPS);
    if (step > told) {
      told = step;
      Ui.later(() -> show(step));
    }
  }

  private void show(int step) {
    if (!isOver) {
      bar = bar.or(() -> Optional.of(open()));
      bar.filter(shown -> !shown.isDisposed()).ifPresent(shown -> shown.setSelection(step));
    }
  }

  private ProgressBar open() {
    Shell shell = new Shell(Ui.shell(), SWT.TITLE | SWT.PRIMARY_MODAL);
    shell.setText(NLS.bind(Nls.readingNamed, file.getFileName()));
    GridLayoutFactory.fillDefaults().margins(20, 20).applyTo(shell);
    ProgressBar made = new ProgressBar(shell, SWT.HORIZONTAL);
    made.setMaximum(STEPS);
    GridDataFactory.fillDefaults().hint(Look.scaled(320), SWT.DEFAULT).applyTo(made);
    shell.pack();
    Rectangle window = shell.getParent().getBounds();
    shell.setLocation(
        window.x + (window.width - shell.getSize().x) / 2, window.y + window.height / 3);
    shell.open();
    return made;
  }
}

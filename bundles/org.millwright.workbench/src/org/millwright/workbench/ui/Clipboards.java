package org.millwright.workbench.ui;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.millwright.model.value.Value;
import org.millwright.tables.Clipping;

/** The system's clipboard, for text. */
public final class Clipboards {
  private Clipboards() {}

  /** Returns the decimal mark that the user's spreadsheet reads and writes. */
  public static char decimalMark() {
    return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
  }

  /** Puts cells on the clipboard. */
  public static void copy(List<List<Value>> rows) {
    write(Clipping.copy(rows, decimalMark()));
  }

  /** Puts text on the clipboard. */
  public static void write(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      // The clipboard refuses empty text, and one empty line is one empty cell.
      clipboard.setContents(
          new String[] {text.isEmpty() ? System.lineSeparator() : text},
          new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** Returns the text on the clipboard, if it holds any. */
  public static Optional<String> read() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance()));
    } finally {
      clipboard.dispose();
    }
  }
}

package org.millwright.sirius.internal;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;
import org.eclipse.emf.common.util.URI;
import org.millwright.diagram.Symbol;
import org.millwright.report.chart.Palette;

/**
 * The built-in editor's symbols as icons. EMF takes an icon only by its address, so each gets a
 * file.
 */
final class SymbolImages {
  private static final int SIZE = 24;
  private static final Map<Optional<Symbol>, URI> WRITTEN = new ConcurrentHashMap<>();

  private SymbolImages() {}

  /** Returns the address of a symbol's icon, or with none, of an icon that takes no room. */
  static URI of(Optional<Symbol> symbol) {
    return WRITTEN.computeIfAbsent(symbol, SymbolImages::write);
  }

  private static URI write(Optional<Symbol> symbol) {
    int size = symbol.isPresent() ? SIZE : 1;
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Palette.LIGHT.ink());
    symbol.ifPresent(shown -> shown.paint(graphics, 0, 0, size));
    graphics.dispose();
    try {
      File file = Files.createTempFile("millwright-symbol", ".png").toFile();
      file.deleteOnExit();
      ImageIO.write(image, "png", file);
      return URI.createFileURI(file.getPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.millwright.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/**
 * What Java's properties tell of where the output goes. Files and pipes get UTF-8 on every system.
 * A Windows console shows bytes in its own code page, which Java names for each stream that is one.
 *
 * @param isInteractive whether standard input and output are both a terminal
 */
record Terminal(Properties system, boolean isInteractive) {
  private static final int FIRST_WITH_IS_TERMINAL = 22;
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  /** From Java 22 on, there may be a console object with no terminal behind it. */
  static boolean isAttached() {
    if (!isWindows(System.getProperties()) || System.console() == null) {
      return false;
    }
    try {
      return Runtime.version().feature() < FIRST_WITH_IS_TERMINAL
          || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  Console console(PrintStream out, PrintStream err) {
    String told = system.getProperty("millwright.terminal");
    return new Console(
        writer(out, "stdout"),
        writer(err, "stderr"),
        told == null ? codePage("stderr").isPresent() : Boolean.parseBoolean(told),
        isPiped());
  }

  private static boolean isPiped() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev", "stdout"), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }

  private PrintWriter writer(PrintStream stream, String name) {
    return new PrintWriter(stream, true, codePage(name).orElse(StandardCharsets.UTF_8));
  }

  /**
   * Java 17 names an encoding only for a console. Later ones name it for every stream, and give the
   * system's own for one that is redirected.
   */
  private Optional<Charset> codePage(String stream) {
    return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
        .or(
            () ->
                Optional.ofNullable(system.getProperty(stream + ".encoding"))
                    .filter(
                        name ->
                            !name.equals(system.getProperty("native.encoding"))
                                || (isInteractive && stream.equals("stdout"))))
        .filter(any -> isWindows(system))
        .map(name -> Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8);
  }

  private static boolean isWindows(Properties system) {
    return system.getProperty("os.name", "").startsWith("Windows");
  }
}

package org.millwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stderr.encoding, cp850, IBM850, true",
    "Windows 11, stderr.encoding, cp437, IBM437, true",
    "Windows 11, stderr.encoding, Cp1252, UTF-8, false",
    "Windows 11, sun.stdout.encoding, cp850, UTF-8, false",
    "Linux, stderr.encoding, ANSI_X3.4-1968, UTF-8, false"
  })
  void onlyAWindowsConsoleGetsItsCodePageAndProgress(
      String system, String property, String value, String charset, boolean showsProgress) {
    Properties properties = new Properties();
    properties.putAll(Map.of("os.name", system, "native.encoding", "Cp1252", property, value));
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    Console console =
        new Terminal(properties, false)
            .console(new PrintStream(OutputStream.nullOutputStream()), new PrintStream(err));
    console.err().append("Fräse").flush();

    assertThat(err.toByteArray()).isEqualTo("Fräse".getBytes(Charset.forName(charset)));
    assertThat(console.isTerminal()).isEqualTo(showsProgress);
  }
}

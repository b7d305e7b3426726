package org.millwright.platform.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.platform.tests.shop.ShopMachine;
import org.millwright.platform.tests.shop.ShopStudy;
import org.millwright.testkit.Studies;

class WorkbookReadingTest {
  @TempDir Path scratch;

  @Test
  void aPercentageFormatAndANumberStoredAsTextAreRead() throws BadInputException, IOException {
    Path book =
        withMachine(
            sheet -> {
              sheet.value(1, 2, "6.5");
              sheet.value(1, 4, 0.925);
              sheet.style(1, 4).format("0.0%").set();
            });
    ShopMachine machine = ((ShopStudy) Studies.read(book)).getMachines().get(0);
    assertThat(List.of(machine.getPrice(), machine.getUptime())).containsExactly(6.5, 92.5);
  }

  @Test
  void aDateAndAFormulaWithNoValueAreNamed() throws IOException {
    Path book =
        withMachine(
            sheet -> {
              sheet.formula(1, 2, "2*3");
              sheet.value(1, 4, 45);
              sheet.style(1, 4).format("dd.mm").set();
            });
    assertThat(Studies.problems(book))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("sheet Machines, row 2, column price", "without its value"),
            second -> assertThat(second).contains("row 2, column uptime_percent", "a date"));
  }

  @Test
  void aWorkbookThatUnpacksBeyondTheLimitIsRefused() throws IOException {
    Path book = scratch.resolve("large.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabytes = 0; megabytes <= 256; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(Studies.problems(book)).singleElement().asString().contains("limit of 256 MB");
  }

  @Test
  void aTableBeyondTheLimitsIsRefused() throws IOException {
    assertThat(Studies.problems(Shops.withMachines(scratch, "a\n".repeat(200_001))))
        .singleElement()
        .asString()
        .contains("limit of 200000 rows");
    assertThat(Studies.problems(Shops.withMachines(scratch, "a,".repeat(1001))))
        .singleElement()
        .asString()
        .contains("limit of 1000 columns");
  }

  private Path withMachine(Consumer<Worksheet> cells) throws IOException {
    Path book = scratch.resolve("shop.xlsx");
    try (OutputStream out = Files.newOutputStream(book);
        Workbook workbook = new Workbook(out, "test", null)) {
      sheet(workbook, "Study", "setting,value", "kind,shop", "budget,10");
      sheet(workbook, "Stages", "stage", "Turning");
      cells.accept(
          sheet(
              workbook, "Machines", "machine,stage,price,output,Uptime (%)", "Lathe,Turning,6,7"));
    }
    return book;
  }

  private static Worksheet sheet(Workbook workbook, String name, String... rows) {
    Worksheet sheet = workbook.newWorksheet(name);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",");
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
    return sheet;
  }
}

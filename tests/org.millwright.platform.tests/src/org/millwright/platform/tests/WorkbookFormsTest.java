package org.millwright.platform.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.platform.tests.shop.ShopStudy;
import org.millwright.tables.StudyFiles;
import org.millwright.testkit.Studies;

/** Workbooks as spreadsheets and scripts save them. */
class WorkbookFormsTest {
  private static final String HEADER = "machine,stage,price,output,width_m";
  private static final String LATHE = "Lathe,Turning,6,7,2";
  private static final String DRILL = "Drill,Turning,6,4,4";
  private static final String CLEAN = RawWorkbook.rows(HEADER, LATHE, DRILL);

  @TempDir Path scratch;

  static Stream<RawWorkbook> sameAsClean() {
    return Stream.of(
        new RawWorkbook(CLEAN).strict(),
        new RawWorkbook(RawWorkbook.rows(HEADER, LATHE, "Drill,,,4,4") + merged("B2:B3", "C2:C3")),
        new RawWorkbook(RawWorkbook.rows(HEADER, LATHE, "Drill,Turning,6,4") + merged("D3:E3")),
        new RawWorkbook(RawWorkbook.rows("Our machines", HEADER, LATHE, DRILL) + merged("A1:E1")),
        new RawWorkbook(
            RawWorkbook.rows(
                    "machine,stage,price,output,Width", ",,,,(cm)", LATHE + "00", DRILL + "00")
                + merged("A1:A2", "B1:B2", "C1:C2", "D1:D2")),
        withPrice("<c><f>2*3</f><v>6</v></c>"),
        withPrice("<c s='1'><v>6</v></c>")
            .styled(
                164,
                "<numFmts><numFmt numFmtId='164' formatCode='0.00'/></numFmts><dxfs><dxf><numFmt numFmtId='164' formatCode='0%'/></dxf></dxfs>"),
        withPrice("<c s='1'><v>6</v></c>").styled(164, format("#,##0.00 &quot;USD&quot;")),
        new RawWorkbook(
                RawWorkbook.rows(HEADER, "Lathe,Turning,6,7,<c s='1'><v>2000</v></c>", DRILL))
            .styled(164, format("0 &quot;mm&quot;")),
        new RawWorkbook(RawWorkbook.rows(HEADER, LATHE, DRILL, "Total,,<c><f>SUM(C2:C3)</f></c>")));
  }

  @ParameterizedTest
  @MethodSource("sameAsClean")
  void aWorkbookReadsAsTheCleanOne(RawWorkbook book) throws BadInputException, IOException {
    assertThat(Studies.cells(Studies.read(book.write(scratch))))
        .isEqualTo(Studies.cells(Studies.read(new RawWorkbook(CLEAN).write(scratch))));
  }

  static Stream<RawWorkbook> dates() {
    String cell = "<c s='1'><v>6</v></c>";
    return Stream.of(
            IntStream.of(14, 17, 20, 22, 27, 31, 36, 45, 46, 47, 50, 55, 58, 71, 81)
                .mapToObj(id -> withPrice(cell).styled(id, "")),
            Stream.of("[h]:mm", "[h]", "[$-411]ggge", "yyyy&quot;年&quot;")
                .map(code -> withPrice(cell).styled(164, format(code))),
            Stream.of(withPrice("<c t='d'><v>2027-05-01T00:00:00</v></c>")))
        .flatMap(books -> books);
  }

  @ParameterizedTest
  @MethodSource("dates")
  void aDateIsNoNumber(RawWorkbook book) throws IOException {
    assertThat(Studies.problems(book.write(scratch)))
        .singleElement()
        .asString()
        .contains("row 2, column price", "a date or a time");
  }

  @Test
  void aPlaceholderIsNoValueOfAFormula() throws IOException {
    Path book =
        withPrice("<c><f>2*3</f><v>0</v></c>")
            .with("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>")
            .write(scratch);

    assertThat(Studies.problems(book))
        .singleElement()
        .asString()
        .contains("'=2*3' was saved without its value");
  }

  @Test
  void hiddenRowsAndColumnsAreUsedAndNoted() throws BadInputException, IOException {
    Path book =
        new RawWorkbook(
                "<cols><col min='5' max='5' hidden='1'/></cols>"
                    + CLEAN.replaceFirst("</row><row>", "</row><row hidden='1'>"))
            .write(scratch);

    assertThat(((ShopStudy) Studies.read(book)).getMachines()).hasSize(2);
    assertThat(Studies.problems(book)).hasSize(2).allMatch(problem -> problem.contains("hidden"));
  }

  @ParameterizedTest
  @CsvSource({"La_x000D_the, 'La\rthe'", "La_x005F_x000D_the, La_x000D_the"})
  void anEscapedCharacterIsReadAndSavedAsItself(String stored, String name)
      throws BadInputException, IOException {
    Path again = scratch.resolve("again.xlsx");
    StudyFiles.write(
        Studies.read(new RawWorkbook(CLEAN.replace("Lathe", stored)).write(scratch)), again);

    assertThat(((ShopStudy) Studies.read(again)).getMachines().get(0).getName()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"machines.tsv", "Machines.txt", "machines.xlsx"})
  void aTableOfAFolderMayBeSavedInAnotherFormat(String name) throws BadInputException, IOException {
    Path folder = Shops.withMachines(scratch, "");
    Files.delete(folder.resolve("machines.csv"));
    Files.write(
        folder.resolve(name),
        name.endsWith(".xlsx")
            ? Files.readAllBytes(new RawWorkbook(CLEAN).write(scratch))
            : String.join("\n", HEADER, LATHE, DRILL)
                .replace(',', '\t')
                .getBytes(StandardCharsets.UTF_8));

    assertThat(((ShopStudy) Studies.read(folder)).getMachines()).hasSize(2);
  }

  private static RawWorkbook withPrice(String cell) {
    return new RawWorkbook(RawWorkbook.rows(HEADER, LATHE.replace("6", cell), DRILL));
  }

  private static String format(String code) {
    return "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>";
  }

  private static String merged(String... ranges) {
    return Stream.of(ranges)
        .map(range -> "<mergeCell ref='" + range + "'/>")
        .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>"));
  }
}

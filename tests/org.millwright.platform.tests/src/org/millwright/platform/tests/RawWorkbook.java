package org.millwright.platform.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook of a shop, written part by part as other programs write theirs. */
final class RawWorkbook {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final List<String> SHEETS = List.of("study", "stages", "machines");

  private final Map<String, String> parts = new LinkedHashMap<>();

  /** Takes what the worksheet of the machines holds. */
  RawWorkbook(String machines) {
    parts.put("_rels/.rels", links(link("officeDocument", "xl/workbook.xml")));
    parts.put(
        "xl/workbook.xml",
        root(
            "workbook",
            "<sheets>"
                + each(name -> "<sheet name='%s' sheetId='1' r:id='%<s.xml'/>".formatted(name))
                + "</sheets>"));
    parts.put("xl/_rels/workbook.xml.rels", links(each(name -> link("worksheet", name + ".xml"))));
    parts.put("xl/study.xml", root("worksheet", rows("setting,value", "kind,shop", "budget,10")));
    parts.put("xl/stages.xml", root("worksheet", rows("stage", "Turning")));
    parts.put("xl/machines.xml", root("worksheet", machines));
  }

  /** Writes rows whose cells are numbers, text, nothing, or their own XML. */
  static String rows(String... rows) {
    return Stream.of(rows)
        .map(
            row ->
                Stream.of(row.split(","))
                    .map(RawWorkbook::cell)
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
  }

  /** Gives the cells of style 1 a number format, which some further XML may define. */
  RawWorkbook styled(int format, String definitions) {
    parts.put(
        "xl/styles.xml",
        root(
            "styleSheet",
            definitions + "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + format + "'/></cellXfs>"));
    return with("</Relationships>", link("styles", "styles.xml") + "</Relationships>");
  }

  RawWorkbook strict() {
    return with(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
        .with(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships");
  }

  RawWorkbook with(String old, String text) {
    parts.replaceAll((name, xml) -> xml.replace(old, text));
    return this;
  }

  Path write(Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "shop", ".xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static String cell(String text) {
    if (text.isEmpty() || text.startsWith("<")) {
      return text.isEmpty() ? "<c/>" : text;
    }
    return text.matches("[\\d.]+")
        ? "<c><v>" + text + "</v></c>"
        : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String each(UnaryOperator<String> xml) {
    return SHEETS.stream().map(xml).collect(Collectors.joining());
  }

  private static String root(String name, String content) {
    return "<%s xmlns='%s' xmlns:r='%s'>%s</%1$s>".formatted(name, MAIN, LINKS, content);
  }

  private static String links(String content) {
    return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + content
        + "</Relationships>";
  }

  private static String link(String type, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%1$s'/>".formatted(target, LINKS, type);
  }
}

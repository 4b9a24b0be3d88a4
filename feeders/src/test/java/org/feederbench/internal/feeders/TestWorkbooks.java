package org.feederbench.internal.feeders;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small workbooks, written part by part. */
public final class TestWorkbooks {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private TestWorkbooks() {}

  /**
   * ~ ends a row and | a cell. A number after @ is shown as a date, after # as a time of day, after
   * € as money, after % as a percentage and after ¢ in ct/kWh; {@code =1+1:2} is a formula with its
   * saved value.
   */
  public static String sheet(String table) {
    StringBuilder xml = new StringBuilder();
    String[] rows = table.split("~");
    for (int row = 1; row <= rows.length; row++) {
      String[] cells = rows[row - 1].split("\\|");
      xml.append("<row r='" + row + "'>");
      for (int i = 0; i < cells.length; i++) {
        xml.append(
            cells[i].isEmpty()
                ? ""
                : "<c r='" + (char) ('A' + i) + row + "'" + cell(cells[i]) + "</c>");
      }
      xml.append("</row>");
    }
    return aroundRows(xml.toString());
  }

  private static String cell(String text) {
    int style = "@#€%¢".indexOf(text.charAt(0)) + 1;
    if (style > 0 || text.matches("-?[\\d.]+(E-\\d)?")) {
      return " s='" + style + "'><v>" + text.substring(Math.min(style, 1)) + "</v>";
    }
    if (text.startsWith("=")) {
      String[] parts = text.substring(1).split(":");
      return "><f>" + parts[0] + "</f>" + (parts.length > 1 ? "<v>" + parts[1] + "</v>" : "");
    }
    return " t='inlineStr'><is><t>" + text + "</t></is>";
  }

  public static String aroundRows(String rows) {
    return "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>";
  }

  /** Each sheet's name is followed by its XML. The one shared text has 100 letters. */
  public static Path write(Path file, String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      parts.put("xl/worksheets/sheet" + i + ".xml", sheets[i + 1]);
      names.append("<sheet name='%s' sheetId='%s' r:id='r%s'/>".formatted(sheets[i], i + 1, i));
      targets.append("<Relationship Id='r%s' Target='worksheets/sheet%s.xml'/>".formatted(i, i));
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r='"
            + RELATIONS
            + "'><sheets>"
            + names
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
    parts.put("xl/sharedStrings.xml", "<sst><si><t>" + "x".repeat(100) + "</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0.00"
            + " &quot;dollars&quot;'/><numFmt numFmtId='165' formatCode='#,##0.00"
            + " &quot;ct/kWh&quot;;[Red]-0.00'/></numFmts><cellXfs><xf numFmtId='0'/><xf"
            + " numFmtId='22'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='9'/><xf"
            + " numFmtId='165'/></cellXfs></styleSheet>");
    parts.put(
        "[Content_Types].xml",
        Stream.of("styles", "sharedStrings")
            .map(
                part ->
                    "<Override PartName='/xl/"
                        + part
                        + ".xml' ContentType='"
                        + TYPE
                        + part
                        + "+xml'/>")
            .collect(Collectors.joining("", "<Types>", "</Types>")));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}

package org.feederbench.internal.results.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class OutputTest {
  private static final String HOSTILE = "<b>a_b</b> & 5% | \\x";
  private final Table table =
      new Columns<>(List.of(HOSTILE)).text("name", name -> name).text("ms", name -> "1.5").table();

  private static void save(Path path, Table table) throws IOException {
    try (OutputFolder folder = OutputFolder.open(path)) {
      folder.write("t.csv", table);
      folder.commit();
    }
  }

  @Test
  void namesStayTextInEveryFormat() {
    assertThat(new Page(HOSTILE).paragraph(HOSTILE).table(table).html())
        .doesNotContain("<b>")
        .contains("&lt;b&gt;a_b");
    assertThat(TextTables.markdown(table))
        .isEqualTo(
            "| name | ms |\n| --- | ---: |\n| \\<b\\>a\\_b\\</b\\> \\& 5% \\| \\\\x | 1.5 |\n");
    assertThat(TextTables.latex(table, ""))
        .contains(
            "{lr}",
            "a\\_b\\textless{}/b\\textgreater{} \\& 5\\% \\textbar{} \\textbackslash{}x & 1.5"
                + " \\\\");
  }

  @Test
  void csvKeepsEveryDigitAndEveryName(@TempDir Path folder) throws IOException {
    var values = Map.of("#1", 0.1 + 0.2, "a,\"b\"", Double.NaN, "NA", -0.0, "é", 1.25e-12);
    save(
        folder,
        new Columns<>(List.copyOf(new TreeSet<>(values.keySet())))
            .text("id", id -> id)
            .number("x", values::get)
            .table());
    assertThat(Files.readString(folder.resolve("t.csv")))
        .isEqualTo("id,x\n\"#1\",0.30000000000000004\nNA,0.0\n\"a,\"\"b\"\"\",\né,1.25E-12\n");
  }

  @Test
  void noCsvHasAFormula(@TempDir Path folder) throws IOException {
    save(folder, new Columns<>(List.of("=1+1", "@a", "-3", "-a")).text("id", id -> id).table());
    assertThat(folder.resolve("t.csv")).hasContent("id\n'=1+1\n'@a\n-3\n'-a\n");
  }
}

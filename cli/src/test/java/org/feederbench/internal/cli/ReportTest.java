package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code report} and {@code compare}, on results that the first release saved. */
class ReportTest {
  private static final String HOSTILE = "=[<b>a_b</b> & 5% $x^2 \\y #é中--";

  @TempDir Path folder;

  static Path copyFirstRelease(Path to, UnaryOperator<String> change) throws IOException {
    Files.createDirectories(to);
    for (String name : List.of("timings.csv", "environment.json")) {
      try (InputStream in = ReportTest.class.getResourceAsStream("/first-release/" + name)) {
        Files.writeString(
            to.resolve(name), change.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      }
    }
    return to;
  }

  private Path results(String name, UnaryOperator<String> change) throws IOException {
    return copyFirstRelease(folder.resolve(name), change);
  }

  @Test
  void theFirstReleasesResultsOpenWhole() throws IOException {
    Path old = results("old", text -> text);
    Path out = folder.resolve("out");
    assertThat(Outcome.of("report", old, "--json", "--out", out).json().findValuesAsText("mean_ms"))
        .containsExactly("50.814690411111116", "30.879782311111114");
    List<String> before = Files.readAllLines(old.resolve("timings.csv"));
    List<String> after = Files.readAllLines(out.resolve("timings.csv"));
    IntStream.range(0, 3).forEach(row -> assertThat(after.get(row)).startsWith(before.get(row)));
    assertThat(out.resolve("tables.md"))
        .content()
        .contains(
            "| pnp | ecos | ok | 5/5 | 30.9 | 8.5 |",
            "exact at 20 of 20",
            "9 admitted (3 with a delay)",
            "The shift is 10 ms",
            "quick run");
    assertThat(Outcome.of("compare", old, out, "--json").json().findValuesAsText("verdict"))
        .containsExactly("no_change", "no_change");
  }

  @Test
  void aNameStaysTextAndTheLatexCompiles() throws Exception {
    Path odd =
        results(
            "odd", text -> text.replace("\"small\"", "\"" + HOSTILE.replace("\\", "\\\\") + "\""));
    Path many =
        results(
            "many",
            text ->
                text.startsWith("{")
                    ? text
                    : text + text.substring(text.indexOf('\n') + 1).repeat(50));
    Path out = folder.resolve("out");
    assertThat(Outcome.of("report", odd, many, "--json", "--out", out).json()).hasSize(104);
    var page = Jsoup.parse(out.resolve("report.html"));
    assertThat(page.select("td").eachText()).contains(HOSTILE);
    assertThat(page.select("b, script, [src], [href]")).isEmpty();
    assertThat(out.resolve("timings.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("'" + HOSTILE)
        .doesNotContain("," + HOSTILE);
    assertThat(
            Outcome.of("report", out, "--json", "--out", folder.resolve("again"))
                .json()
                .get(0)
                .get("scenario")
                .asText())
        .isEqualTo(HOSTILE);

    Files.writeString(
        out.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}Text.\\input{tables}\\end{document}\n");
    Programs.succeeds(
        Programs.command(
                folder.resolve("log"),
                Programs.require("pdflatex"),
                "-interaction=nonstopmode",
                "-halt-on-error",
                "paper.tex")
            .directory(out.toFile()));
    assertThat(folder.resolve("log"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("Output written")
        .doesNotContain("Float too large", "Overfull \\hbox");
  }

  @Test
  void compareFindsASlowDownAndSaysWhatElseDiffers() throws IOException {
    Path old = results("old", text -> text);
    Path slow =
        results(
            "slow",
            text ->
                text.replace("30.879782311111114", "92.6")
                    .replace("AMD EPYC", "Other")
                    .replace("44673dbe", "00000000"));
    var outcome = Outcome.of("compare", old, slow);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out())
        .containsPattern("ipm .* 1\\.0.* no change")
        .containsPattern("ecos .* 3\\.0.* slower");
    assertThat(outcome.err()).contains("The machines differ", "The instances differ");
    assertThat(Outcome.of("compare", slow, old, "--json").json().findValuesAsText("verdict"))
        .containsExactly("no_change", "faster");
  }

  @Test
  void aReportNeverOverwritesMeasurements() throws IOException {
    Path old = results("old", text -> text);
    Path other = results("other", text -> text);
    String before = Files.readString(other.resolve("timings.csv"));
    assertThat(Outcome.of("report", old, "--out", other).code()).isEqualTo(2);
    assertThat(Outcome.of("report", old, other, "--out", other).code()).isEqualTo(2);
    assertThat(Outcome.of("report", other, "--out", other).code()).isZero();
    assertThat(other.resolve("timings.csv")).hasContent(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format" : 1       | "format" : 2 | reads format 1
          50.814690411111116 | fast         | row 2, column mean_ms
          ,status,           | ,state,      | 'status' is missing
          small12            | other        | no cell of one matches
          """)
  void badResultsGetOneClearMessage(String from, String to, String message) throws IOException {
    var outcome =
        Outcome.of(
            "compare",
            results("old", text -> text),
            results("bad", text -> text.replace(from, to)));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }
}

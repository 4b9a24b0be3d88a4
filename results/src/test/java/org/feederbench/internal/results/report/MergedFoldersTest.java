package org.feederbench.internal.results.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading, merging and comparing folders, on results that were saved before campaigns existed. */
class MergedFoldersTest {
  private static final Path SAVED = Path.of("src/test/resources/before-campaigns");
  private static final String HOSTILE = "=[<b>a_b</b> & 5% $x^2 \\y #é中--";

  @TempDir Path folder;

  private Path results(String name, UnaryOperator<String> change) throws IOException {
    Path to = Files.createDirectories(folder.resolve(name));
    for (String file : List.of("timings.csv", "environment.json")) {
      Files.writeString(to.resolve(file), change.apply(Files.readString(SAVED.resolve(file))));
    }
    return to;
  }

  private static SavedResults report(Path out, Path... inputs) throws IOException {
    MergedFolders merged = MergedFolders.read(List.of(inputs));
    merged.save(out, "");
    return merged.results();
  }

  private static Comparison compare(Path old, Path now) {
    return new Comparison(ResultsReader.read(old), ResultsReader.read(now));
  }

  @Test
  void theOldestResultsOpenWhole() throws IOException {
    Path out = folder.resolve("out");
    assertThat(report(out, SAVED).json().findValuesAsText("mean_ms"))
        .containsExactly("50.814690411111116", "30.879782311111114");
    List<String> before = Files.readAllLines(SAVED.resolve("timings.csv"));
    List<String> after = Files.readAllLines(out.resolve("timings.csv"));
    IntStream.range(0, 3).forEach(row -> assertThat(after.get(row)).startsWith(before.get(row)));
    assertThat(out.resolve("tables.md"))
        .content()
        .contains(
            "| pnp | ecos | ok | 5/5 | 30.9 | 8.5 |",
            "exact at 20 of 20",
            "9 admitted (3 with a delay)",
            "a shift of 10 ms",
            "quick run");
    assertThat(compare(SAVED, out).full().stringColumn("verdict").asList())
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
    assertThat(report(out, odd, many).cells()).hasSize(104);
    var page = Jsoup.parse(out.resolve("report.html"));
    assertThat(page.select("td").eachText()).contains(HOSTILE);
    assertThat(page.select("b, script, [src], [href]:not([href^=#section-])")).isEmpty();
    assertThat(out.resolve("timings.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("'" + HOSTILE)
        .doesNotContain("," + HOSTILE);
    assertThat(ResultsReader.read(out).cells().get(0).text("scenario")).isEqualTo(HOSTILE);
    assertThat(latexLog(out))
        .contains("Output written")
        .doesNotContain("Float too large", "Overfull \\hbox");
  }

  /** Without pdflatex the test is skipped, but in CI it fails. */
  private static String latexLog(Path out) throws Exception {
    Assumptions.assumeTrue(
        System.getenv("CI") != null
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, "pdflatex"))),
        "pdflatex is not installed");
    Files.writeString(
        out.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}Text.\\input{tables}\\end{document}\n");
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
            .directory(out.toFile())
            .redirectErrorStream(true)
            .redirectOutput(out.resolve("log").toFile())
            .start();
    latex.waitFor(3, TimeUnit.MINUTES);
    int code = latex.destroyForcibly().waitFor();
    String log = Files.readString(out.resolve("log"), StandardCharsets.ISO_8859_1);
    assertThat(code).as("%s", log).isZero();
    return log;
  }

  @Test
  void aComparisonFindsASlowDownAndSaysWhatElseDiffers() throws IOException {
    Path slow =
        results(
            "slow",
            text ->
                text.replace("30.879782311111114", "92.6")
                    .replace("AMD EPYC", "Other")
                    .replace("44673dbe", "00000000"));
    Comparison comparison = compare(SAVED, slow);
    assertThat(comparison.foundSlowDown()).isTrue();
    assertThat(comparison.terminal())
        .containsPattern("ipm .* 1\\.0.* no change")
        .containsPattern("ecos .* 3\\.0.* slower");
    assertThat(String.join("\n", comparison.warnings()))
        .contains("The machines differ", "The instances differ");
    assertThat(compare(slow, SAVED).full().stringColumn("verdict").asList())
        .containsExactly("no_change", "faster");
  }

  @Test
  void aReportNeverOverwritesMeasurements() throws IOException {
    Path other = results("other", text -> text);
    assertThatThrownBy(() -> report(other, SAVED)).hasMessageContaining("would overwrite");
    assertThatThrownBy(() -> report(other, SAVED, other)).hasMessageContaining("would overwrite");
    report(other, other);
    assertThat(other.resolve("report.html")).exists();
    assertThat(other.resolve("timings.csv")).hasSameBinaryContentAs(SAVED.resolve("timings.csv"));
  }

  @Test
  void aReportThatCannotBeSavedKeepsTheOldTablesAndPlots() throws IOException {
    Path out = folder.resolve("out");
    report(out, SAVED);
    String timings = Files.readString(out.resolve("timings.csv"));
    String[] plots = out.resolve("plots").toFile().list();
    Files.delete(out.resolve("report.html"));
    Files.createDirectory(out.resolve("report.html"));

    assertThatThrownBy(() -> report(out, SAVED.resolveSibling("release-0.1.0/finished")))
        .hasMessageContaining("report.html");

    assertThat(out.resolve("timings.csv")).hasContent(timings);
    assertThat(out.resolve("plots").toFile().list()).containsExactlyInAnyOrder(plots);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format" : 1        | "format" : 2 | reads format 1
          "format" : 1        | format       | not valid JSON
          50.814690411111116  | fast         | row 2, column mean_ms
          ,50.814690411111116 | ,            | the status is ok, but there is no time
          ,status,            | ,state,      | 'status' is missing
          """)
  void badResultsGetOneClearMessage(String from, String to, String message) throws IOException {
    Path bad = results("bad", text -> text.replace(from, to));
    assertThatThrownBy(() -> ResultsReader.read(bad))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cbf", "mps"})
  void anExportedInstanceHasTheListedAnswer(String format) throws IOException {
    JsonNode listed = Outcome.of("library", "quick", "--json").json();
    assertThat(Outcome.of("library", "quick", "--export", format, "--out", folder).code()).isZero();
    assertThat(Files.readAllLines(folder.resolve("expected.csv")))
        .hasSize(listed.size() + 1)
        .first()
        .asString()
        .startsWith("name,set,problem,buses,variables,status,objective,bound,sha256,");
    assertThat(listed.findValuesAsText("problem")).contains("stage1", "stage2", "pnp");
    for (JsonNode each : listed) {
      JsonNode answer =
          Outcome.of("solve", folder.resolve(each.get("name").asText() + "." + format), "--json")
              .json();
      assertThat(answer.get("status")).isEqualTo(each.get("status"));
      double objective = each.get("objective").asDouble();
      assertThat(answer.get("objective").asDouble())
          .isCloseTo(objective, within(1e-6 * Math.max(1, objective)));
    }
  }

  @Test
  void allOfAScenariosProblemsAreExportedWithTheirNames() throws IOException {
    JsonNode done =
        Outcome.of(
                "export",
                "small",
                "--set",
                "duration_hours=2.5",
                "--all",
                "lp",
                "--out",
                folder,
                "--json")
            .json();
    assertThat(Files.readAllLines(folder.resolve("expected.csv")))
        .hasSize(done.get("problems").asInt() + 1);
    assertThat(folder.resolve("stage1-reference.lp")).content().contains("dnu_busk_step47");
    assertThat(folder.resolve("stage2-step-4.lp")).content().contains("battery_busf_step4");
    assertThat(folder.resolve("pnp-request-r1.lp")).content().contains("start_r1_bus");
  }

  @Test
  void itProvesAnAnswerAgain() throws IOException {
    assertThat(
            Outcome.of("library", "quick-stage2-08", "--prove", "--json")
                .json()
                .findValuesAsText("verdict"))
        .containsExactly("confirmed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "library quik | did you mean 'quick'",
        "library quick --export csv | there is no format 'csv'",
        "library quick --out somewhere | add --export",
        "export small | choose stage1",
        "export small --all mps --step 1 | doesn't go with",
        "export src --all mps | no frozen instances",
        "bench --library quik | did you mean 'quick'",
        "bench --library quick --set seed=2 | can't be changed",
        "bench paper one.mps | together with problem files",
        "bench paper one.lp | one.lp: bench takes one campaign",
        "bench missing.mps | missing.mps: there is no such file"
      })
  void badUsageIsRefused(String line, String message) {
    Outcome outcome = Outcome.of((Object[]) line.split(" "));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  @Test
  @Tag("slow")
  void aCampaignTimesTheLibraryAndAFileOnTheSameProblem() throws IOException {
    JsonNode listed =
        Outcome.of("library", "quick-stage2-08", "--export", "mps", "--out", folder, "--json")
            .json();
    Path campaign =
        Files.writeString(
            folder.resolve("both.yaml"),
            "format: 1\n"
                + "library: [quick-stage2-08]\n"
                + "files: [quick-stage2-08.mps]\n"
                + "effort: {forks: 1}");
    Path out = folder.resolve("out");
    JsonNode rows = Outcome.of("bench", campaign, "--quick", "--out", out, "--json").json();
    assertThat(rows.findValuesAsText("status")).containsExactly("ok", "ok");
    assertThat(rows.findValuesAsText("problem")).containsExactly("stage2", "file");
    assertThat(rows.findValuesAsText("feeder")).containsExactly("small12", "quick-stage2-08.mps");
    assertThat(rows.findValuesAsText("buses")).containsExactly("12", "null");
    assertThat(rows.findValuesAsText("refused")).containsOnly("null");
    assertThat(out.resolve("environment.json"))
        .content()
        .contains(listed.get(0).get("sha256").asText());
    assertThat(Outcome.of("compare", out, out).code()).isZero();

    Path again = folder.resolve("again");
    assertThat(Outcome.of("export", out, "--all", "mps", "--out", again).code()).isZero();
    assertThat(again.resolve("quick-stage2-08.mps"))
        .hasSameTextualContentAs(folder.resolve("quick-stage2-08.mps"));
  }

  @Test
  @Tag("slow")
  void pythonLoadsInstancesAndOtherSolversReachTheirAnswers() throws Exception {
    String python = System.getenv("FEEDERBENCH_TEST_PYTHON");
    Assumptions.assumeTrue(
        python != null, "FEEDERBENCH_TEST_PYTHON is not set; see docs/development.md");
    Path log = folder.resolve("log");
    String words =
        Programs.feederbench(log).command().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path program =
        Files.writeString(folder.resolve("feederbench"), "#!/bin/sh\nexec " + words + " \"$@\"\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    ProcessBuilder script =
        Programs.command(
            log,
            python,
            "-B",
            "src/test/python/solve_library.py",
            program,
            folder.resolve("out"),
            "../benchmarks/src/test/resources/format-1.bin.gz");
    script.environment().put("PYTHONPATH", "../python/src");
    Programs.succeeds(script);
  }
}

package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  }
}

package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.feederbench.api.Feederbench;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with the release opens whole, for good. */
class ReleasedFilesTest {
  private static final Path RELEASE = Path.of("../results/src/test/resources/release-0.1.0");

  @TempDir Path folder;

  @Test
  void itsScenarioGivesTheFiguresThatItGaveThen() throws IOException {
    JsonNode summary =
        Outcome.of("simulate", RELEASE.resolve("scenario.yaml"), "--json", "--out", folder).json();
    assertThat(summary.get("stage1_objective").doubleValue())
        .isCloseTo(50.05327, withinPercentage(1e-3));
    assertThat(summary.get("peak_kw").doubleValue()).isCloseTo(2454.552, withinPercentage(0.01));
    assertThat(summary.get("cost").doubleValue()).isCloseTo(142.766, withinPercentage(0.01));
    assertThat(summary.get("admitted").intValue()).isEqualTo(6);
  }

  @Test
  void itsCampaignHasTheSameCells() throws IOException {
    JsonNode now =
        Outcome.of("bench", RELEASE.resolve("campaign.yaml"), "--dry-run", "--json").json();
    JsonNode then =
        Outcome.of("report", RELEASE.resolve("finished"), "--json", "--out", folder).json();
    for (String key : List.of("problem", "workload", "solver", "start", "horizon_steps")) {
      assertThat(now.findValuesAsText(key)).hasSize(4).isEqualTo(then.findValuesAsText(key));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"finished", "half-finished"})
  void reportKeepsEveryCellOfEveryTable(String name) throws IOException {
    Path old = RELEASE.resolve(name);
    Outcome outcome = Outcome.of("report", old, "--out", folder);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.err().contains("Only 2 of 4 cells are done"))
        .isEqualTo(name.startsWith("half"));
    for (String table : List.of("timings.csv", "solves.csv")) {
      assertThat(folder.resolve(table)).hasSameTextualContentAs(old.resolve(table));
    }
    assertThat(environment(folder).get("runs")).containsExactly(environment(old));
    assertThat(Files.readAllLines(folder.resolve("tables.md")))
        .containsAll(
            Files.readAllLines(old.resolve("tables.md")).stream()
                .dropWhile(line -> !line.equals("## Timings"))
                .takeWhile(line -> !line.startsWith("- "))
                .toList());
  }

  @Test
  void compareMatchesEveryCell() throws IOException {
    Path finished = RELEASE.resolve("finished");
    assertThat(
            Outcome.of("compare", finished, finished, "--json").json().findValuesAsText("verdict"))
        .hasSize(4)
        .containsOnly("no_change");
    assertThat(Outcome.of("compare", RELEASE.resolve("half-finished"), finished, "--json").json())
        .hasSize(2);
  }

  @Test
  void compareExitsWithOneOnASlowDownAndWithTwoIfNothingMatches() throws IOException {
    Path finished = RELEASE.resolve("finished");
    Path timings = Folders.copy(finished, folder.resolve("changed")).resolve("timings.csv");
    String saved = Files.readString(timings);
    Files.writeString(timings, saved.replaceFirst(",ok,", ",time_limit,"));
    assertThat(Outcome.of("compare", finished, timings.getParent()).code()).isEqualTo(1);
    Files.writeString(timings, saved.replace("generated10", "other"));
    Outcome unmatched = Outcome.of("compare", finished, timings.getParent());
    assertThat(unmatched.code()).isEqualTo(2);
    assertThat(unmatched.err()).contains("no cell of one matches");
  }

  @Test
  void itsInstancesHaveTheirChecksumsAndTheirOptima() throws IOException {
    List<String> checksums = new ArrayList<>();
    for (String problem : List.of("stage2", "pnp")) {
      Path file =
          RELEASE.resolve("finished/instances/generated10-h1.5-r4-d2-n1-" + problem + ".bin.gz");
      for (Instance instance : InstanceFile.read(file)) {
        checksums.add(instance.checksum());
        assertThat(
                Feederbench.solver("ipm")
                    .solve(instance.problem(), SolveOptions.DEFAULT)
                    .objective())
            .isCloseTo(instance.objective(), within(1e-6 * (1 + instance.objective())));
      }
    }
    assertThat(checksums)
        .hasSize(2)
        .isEqualTo(environment(RELEASE.resolve("finished")).findValuesAsText("sha256"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"finished", "half-finished"})
  void benchSaysWhyItDoesNotResumeAndLeavesTheFolderUntouched(String name) throws IOException {
    Path copy = Folders.copy(RELEASE.resolve(name), folder.resolve(name));
    Outcome outcome = Outcome.of("bench", RELEASE.resolve("campaign.yaml"), "--out", copy);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("another build", "not be comparable");
    assertThat(Folders.checksums(copy)).isEqualTo(Folders.checksums(RELEASE.resolve(name)));
  }

  private static JsonNode environment(Path results) throws IOException {
    return new ObjectMapper().readTree(results.resolve("environment.json").toFile());
  }
}

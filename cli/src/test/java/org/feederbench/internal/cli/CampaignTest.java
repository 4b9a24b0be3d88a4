package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.CampaignReader;
import org.feederbench.internal.bridges.Backends;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
  private static final String CAMPAIGN =
      """
      format: 1
      problems: [stage2]
      feeders: [{buses: 10}, {buses: 20}]
      horizon_hours: [2]
      duration_hours: 1
      effort: {forks: 1}
      """;

  @TempDir Path folder;
  private Path file;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    file = Files.writeString(folder.resolve("sweep.yaml"), CAMPAIGN);
    out = folder.resolve("it's 100% out");
  }

  private static List<String> checksums(Path results) throws IOException {
    return new ObjectMapper()
        .readTree(results.resolve("environment.json").toFile())
        .findValuesAsText("sha256");
  }

  @Test
  void aKilledRunResumesAndARerunHasTheSameInstances() throws Exception {
    Path timings = out.resolve("timings.csv");
    Process first =
        Programs.feederbench(folder.resolve("log"), "bench", file, "--quick", "--out", out).start();
    List<ProcessHandle> forks = new ArrayList<>();
    try {
      Programs.await(
          "the second cell",
          () -> Files.exists(timings) && forks.addAll(first.children().toList()));
      var second = Outcome.of("bench", file, "--quick", "--out", out);
      assertThat(second.code()).isEqualTo(2);
      assertThat(second.err()).contains("another run is using this folder");
    } finally {
      first.destroyForcibly().waitFor();
    }
    List<String> saved = Files.readAllLines(timings);
    assertThat(saved).hasSize(2);

    var other = Outcome.of("bench", file, "--quick", "--set", "seed=2", "--out", out);
    assertThat(other.code()).isEqualTo(2);
    assertThat(other.err()).contains("a different campaign");

    var resumed = Outcome.of("bench", file, "--quick", "--json", "--out", out);
    assertThat(resumed.json().findValuesAsText("status")).containsExactly("ok", "ok");
    assertThat(resumed.err()).contains("1 of 2 cells are done");
    assertThat(Files.readAllLines(timings)).hasSize(3).containsAll(saved);
    assertThat(Jsoup.parse(out.resolve("report.html")).select("svg").eachAttr("aria-label"))
        .anyMatch(title -> title.contains("time against buses"))
        .anyMatch(title -> title.contains("performance profile"));
    assertThat(out.resolve("plots/stage2-cold-time-against-buses-4-steps-2-h.svg"))
        .content()
        .contains(">buses<", ">ipm<", "xmlns=");
    try (Stream<Path> files = Files.list(out.resolve("jmh"))) {
      assertThat(files)
          .hasSize(4)
          .allSatisfy(
              each ->
                  assertThat(each)
                      .content()
                      .doesNotContain(folder.toString(), System.getProperty("java.home")));
    }

    Path again = folder.resolve("again");
    Outcome.of("bench", file, "--quick", "--set", "feeders=[{buses: 10}]", "--json", "--out", again)
        .json();
    assertThat(checksums(out)).hasSize(4).containsAll(checksums(again));
    var comparison = Outcome.of("compare", out, again, "--json");
    assertThat(comparison.json()).hasSize(1);
    assertThat(comparison.err()).doesNotContain("differ in", "machines differ");
  }

  @Test
  @Tag("slow")
  void slurmRunsTheCellsAndAStoppedCommandFindsItsJobAgain() throws Exception {
    Path log = folder.resolve("log");
    try (LocalSlurm cluster = new LocalSlurm(Files.createDirectory(folder.resolve("slurm")))) {
      cluster.start();
      Programs.exits(
          2,
          cluster.client(
              Programs.feederbench(
                  log,
                  "bench",
                  file,
                  "--quick",
                  "--slurm",
                  "--sbatch=--partition=none",
                  "--out",
                  out)));
      assertThat(log).content().contains("the job was refused", "partition");

      Process first =
          cluster
              .remoteClient(
                  Programs.feederbench(
                      log,
                      "bench",
                      file,
                      "--quick",
                      "--slurm",
                      "--sbatch=--hold",
                      "--sbatch=--clusters=test",
                      "--out",
                      out))
              .start();
      try {
        Programs.await("the submission", () -> Files.readString(log).contains("Submitted 2 cells"));
      } finally {
        first.destroyForcibly().waitFor();
      }
      Programs.exits(
          2,
          cluster.remoteClient(Programs.feederbench(log, "bench", file, "--quick", "--out", out)));
      assertThat(log)
          .content()
          .contains("is still working in this folder", "scancel --clusters=test");
      assertThat(cluster.call("squeue", "--noheader", "--format=%m"))
          .as("all the memory")
          .isEqualTo("0");

      // One task is lost, and its cell must be submitted again.
      String job = cluster.call("squeue", "--noheader", "--format=%F");
      cluster.call("scancel", job + "_1");
      cluster.call("scontrol", "release", job);
      Programs.succeeds(
          cluster.remoteClient(
              Programs.feederbench(log, "bench", file, "--quick", "--slurm", "--out", out)));
      assertThat(log).content().contains("Waiting for Slurm job " + job, "Submitted 1 cell");
    }
    var rows = Outcome.of("report", out, "--json", "--out", out).json();
    assertThat(rows.findValuesAsText("status")).containsExactly("ok", "ok");
    assertThat(rows.findValuesAsText("host")).containsOnly(LocalSlurm.NODE);
  }

  @Test
  void aDryRunListsTheProductWithStageOneOncePerFeeder() throws IOException {
    Files.writeString(
        file,
        "format: 1\n"
            + "feeders: [small12, {buses: 30}]\n"
            + "horizon_hours: [2.5, 5]\n"
            + "request_rate_per_h: [1, 2, 4]\n"
            + "start: [cold, warm]\n"
            + "solvers: [ipm, gurobi]");
    var cells = Outcome.of("bench", file, "--dry-run", "--json", "--out", out).json();
    assertThat(cells).hasSize(2 * 2 + 2 * 2 * 2 * 3 * 2 * 2);
    assertThat(cells)
        .filteredOn(cell -> cell.get("problem").asText().equals("stage1"))
        .hasSize(4)
        .allMatch(cell -> cell.get("request_rate_per_h").isNull());
    assertThat(
            Outcome.of(
                    "bench",
                    file,
                    "--dry-run",
                    "--json",
                    "--solver",
                    "ipm",
                    "--problem",
                    "loop",
                    "--start",
                    "warm")
                .json())
        .hasSize(12);
    assertThat(out).doesNotExist();
  }

  @Test
  void theBundledCampaignsAreValid() throws IOException {
    for (String name : CampaignReader.bundled()) {
      assertThat(Outcome.of("bench", name, "--dry-run", "--json").json()).isNotEmpty();
    }
  }

  @Test
  void anUnavailableSolverIsAStatus() throws IOException {
    Assumptions.assumeTrue(
        Backends.available().stream().noneMatch(solver -> solver.name().equals("gurobi")));
    assertThat(
            Outcome.of("bench", file, "--set", "solvers=[gurobi]", "--json", "--out", out)
                .json()
                .findValuesAsText("status"))
        .containsExactly("unavailable", "unavailable");
  }

  @Test
  void aScenarioRunsAgainInItsFolderAndInOneFromBeforeCampaigns() throws IOException {
    Folders.copy(Path.of("../results/src/test/resources/before-campaigns"), out);
    Object[] command = {
      "bench",
      "small",
      "--set",
      "duration_hours=1",
      "--solver",
      "ipm",
      "--problem",
      "stage2",
      "--time-limit",
      1e-9,
      "--quick",
      "--json",
      "--out",
      out
    };
    var first = Outcome.of(command).json();
    var second = Outcome.of(command).json();
    assertThat(second.findValuesAsText("status")).containsExactly("time_limit");
    assertThat(second.findValue("reference_ms"))
        .as("measured anew")
        .isNotEqualTo(first.findValue("reference_ms"));
  }
}

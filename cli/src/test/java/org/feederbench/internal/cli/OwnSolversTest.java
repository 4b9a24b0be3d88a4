package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.Availability;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Users' solvers, which come by the environment and so need a process of their own. */
class OwnSolversTest {
  private static final String PLUGIN =
      """
      import java.util.Set;
      import org.feederbench.api.Feederbench;
      import org.feederbench.ir.*;

      public class Mine implements Solver {
        private final Solver ipm = Feederbench.solver("ipm");
        public String name() { return "my-own"; }
        public String version() { return "7"; }
        public Set<Feature> features() { return Set.of(Feature.PLAIN_CONES); }
        public Solution solve(Problem problem, SolveOptions options) { return ipm.solve(problem, options); }

        public static class Broken extends Mine {
          public String name() { return "broken"; }
          public boolean isVariant() { return true; }
          public Solution solve(Problem problem, SolveOptions options) { throw new ArithmeticException("oops"); }
        }
      }
      """;

  @TempDir Path folder;

  private ProcessBuilder feederbench(Object... arguments) {
    ProcessBuilder command =
        Programs.feederbench(folder.resolve("log"), arguments).directory(folder.toFile());
    command.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    // So that what is listed doesn't depend on this machine's CVXPY.
    command.environment().put("FEEDERBENCH_PYTHON", "false");
    return command;
  }

  private String withPlugins(int code, Object jars, Object... arguments) throws Exception {
    ProcessBuilder command = feederbench(arguments);
    command.environment().put("FEEDERBENCH_PLUGINS", jars.toString());
    Programs.exits(code, command);
    return Files.readString(folder.resolve("log"));
  }

  private Path pluginJar() throws IOException {
    Path classes = folder.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.feederbench.ir.Solver"),
        "Mine\nMine$Broken\n");
    Path source = Files.writeString(folder.resolve("Mine.java"), PLUGIN);
    Path jar = folder.resolve("mine.jar");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
        .isZero();
    return jar;
  }

  private void script(String name, String body) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("feederbench-solver-" + name),
            "#!/bin/sh\nprintf 'feederbench 1\\nversion 1\\n\\n'\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  @Test
  void aPluginIsTestedAndOnlyADeclaredVariantIsLeftOutOfBench() throws Exception {
    Path jar = pluginJar();
    assertThat(withPlugins(0, jar, "solvers", "--test", "my-own")).contains("my-own 7 conforms");
    assertThat(withPlugins(1, jar, "solvers", "--test", "broken"))
        .contains("does not conform", "broken threw java.lang.ArithmeticException: oops");
    script("by-path", "cat >/dev/null");
    assertThat(withPlugins(0, jar, "bench", "small", "--problem", "pnp", "--dry-run"))
        .contains("my-own", "by-path")
        .doesNotContain("broken", "ipm-general", "ortools-highs", "-defaults");
  }

  @Test
  void solveReportsAChildsStartAndTransferApart() throws IOException {
    Availability.require(Backends.unbridged("clarabel"));
    Path file = folder.resolve("one.cbf");
    Outcome.of("export", "small", "--problem", "stage2", "--out", file);
    var answer = Outcome.of("solve", file, "--solver", "clarabel", "--json").json();
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(List.of("startup_seconds", "transfer_seconds"))
        .allMatch(field -> answer.get(field).doubleValue() > 0);
  }

  @Test
  void aMissingOrEmptyJarIsBadInput() throws Exception {
    assertThat(withPlugins(2, "none.jar", "solvers"))
        .startsWith("feederbench: FEEDERBENCH_PLUGINS: there is no file none.jar");
    assertThat(withPlugins(2, folder, "solvers"))
        .contains("META-INF/services/org.feederbench.ir.Solver");
  }

  @Test
  void nothingCanTakeTheNameOfOurOwnSolver() throws Exception {
    script("ipm", "exit 1");
    Programs.succeeds(feederbench("solvers", "--test", "ipm"));
    assertThat(folder.resolve("log")).content().contains("feederbench-solver-ipm is not used");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aHungChildAndItsOwnChildEndEvenIfWeAreKilled() throws Exception {
    script(
        "hung",
        "trap '' TERM HUP INT; read -r line; sleep 600 & echo $$ $! >pids.new; mv pids.new pids;"
            + " wait");
    Process ours = feederbench("solvers", "--test", "hung", "--time-limit", "600").start();
    try {
      Programs.await("the solve", () -> Files.exists(folder.resolve("pids")));
    } finally {
      ours.destroyForcibly().waitFor();
    }
    for (String pid : Files.readString(folder.resolve("pids")).strip().split(" ")) {
      // A process that nobody has waited for keeps its id, but has no program.
      Programs.await("the end of " + pid, () -> !Files.exists(Path.of("/proc", pid, "exe")));
    }
  }

  @Test
  @Tag("slow")
  @EnabledOnOs(OS.LINUX)
  void aChildsTransferAndMemoryAreReportedAndItsMeanLeavesTheTransferOut() throws Exception {
    Availability.require(Backends.unbridged("clarabel"));
    var row =
        Outcome.of(
                "bench",
                "small",
                "--solver",
                "clarabel",
                "--problem",
                "stage1",
                "--quick",
                "--json",
                "--out",
                folder)
            .json()
            .get(0);
    assertThat(row.get("status").asText()).isEqualTo("ok");
    assertThat(List.of("startup_ms", "transfer_ms", "peak_mb"))
        .allMatch(column -> row.get(column).doubleValue() > 0);
    var forks = new ObjectMapper();
    try (Stream<Path> files = Files.list(folder.resolve("jmh"))) {
      Path json = files.filter(file -> file.toString().endsWith(".json")).findFirst().orElseThrow();
      double withTransfer =
          forks.readTree(json.toFile()).findValues("primaryMetric").stream()
              .mapToDouble(metric -> metric.get("score").doubleValue())
              .average()
              .orElseThrow();
      assertThat(row.get("mean_ms").doubleValue()).isLessThan(withTransfer);
    }
  }
}

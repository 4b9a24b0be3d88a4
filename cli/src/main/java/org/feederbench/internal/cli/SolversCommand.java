package org.feederbench.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.checks.CheckResult;
import org.feederbench.internal.checks.Conformance;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tech.tablesaw.api.Table;

@Command(
    name = "solvers",
    description =
        "List the backends, their versions and abilities, and how to get the missing ones; or test"
            + " one.")
final class SolversCommand implements Callable<Integer> {
  @Mixin private final Console console = new Console();

  @Option(
      names = "--test",
      paramLabel = "NAME",
      description = "Run the conformance checks on this backend; the exit code is 1 if one fails.")
  private @Nullable String tested;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each solve of --test. Default: 20.")
  private double seconds = 20;

  @Override
  public Integer call() {
    return tested == null ? list() : test(tested);
  }

  private int test(String name) {
    CampaignChanges limits = new CampaignChanges();
    limits.timeLimitSeconds = seconds;
    SolveOptions options = limits.solveOptions(seconds);
    String version = Backends.named(name).version();
    List<CheckResult> results = Conformance.run(Backends.unbridged(name), options);
    long failed = count(results, CheckResult.Verdict.FAILED);
    ObjectNode json =
        Json.object().put("name", name).put("version", version).put("passed", failed == 0);
    ArrayNode checks = json.putArray("checks");
    StringBuilder text = new StringBuilder();
    for (CheckResult result : results) {
      checks
          .addObject()
          .put("name", result.name())
          .put("verdict", result.verdict().label())
          .put("reason", result.reason());
      text.append(
          String.format(
              Locale.ROOT,
              "%-8s%s%s\n",
              result.verdict().label(),
              result.name(),
              result.reason().isEmpty() ? "" : ": " + result.reason()));
    }
    text.append(
        String.format(
            Locale.ROOT,
            "\n%s %s %s: of %d checks, %d passed and %d failed.\n",
            name,
            version,
            failed == 0 ? "conforms" : "does not conform",
            results.size(),
            count(results, CheckResult.Verdict.PASSED),
            failed));
    console.result(json, text.toString());
    return failed == 0 ? Main.DONE : Main.FAILED;
  }

  private static long count(List<CheckResult> results, CheckResult.Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }

  private int list() {
    List<Solver> solvers = Backends.installed();
    ArrayNode json = Json.array();
    StringBuilder missing = new StringBuilder();
    for (Solver solver : solvers) {
      Optional<String> reason = solver.unavailableReason();
      json.addObject()
          .put("name", solver.name())
          .put("available", reason.isEmpty())
          .put("version", solver.version())
          .put("reason", reason.orElse(null))
          .putPOJO("native", labels(solver.features()))
          .putPOJO("bridged", labels(bridged(solver)));
      reason.ifPresent(
          why -> missing.append('\n').append(solver.name()).append(": ").append(why).append('\n'));
    }
    if (solvers.stream().noneMatch(solver -> solver.name().startsWith("cvxpy-"))) {
      missing.append(
          "\n"
              + "cvxpy-NAME: each solver of your CVXPY; install cvxpy with pip, or set"
              + " FEEDERBENCH_PYTHON to a Python that has it\n");
    }
    Table table =
        new Columns<>(solvers)
            .text("name", Solver::name)
            .text("available", solver -> solver.unavailableReason().isEmpty() ? "yes" : "no")
            .text("version", Solver::version)
            .text("by itself", solver -> String.join(", ", labels(solver.features())))
            .text("through bridges", solver -> String.join(", ", labels(bridged(solver))))
            .table();
    console.result(json, TextTables.terminal(table) + missing);
    return Main.DONE;
  }

  private static List<Feature> bridged(Solver solver) {
    return Backends.bridged(solver).features().stream()
        .filter(feature -> !solver.features().contains(feature))
        .toList();
  }

  private static List<String> labels(Collection<Feature> features) {
    return features.stream()
        .sorted()
        .map(
            feature ->
                switch (feature) {
                  case PLAIN_CONES -> "cones";
                  case ROTATED_CONES -> "rotated";
                  case QUADRATIC_OBJECTIVE -> "quadratic";
                  case INTEGER_VARIABLES -> "integers";
                })
        .toList();
  }
}

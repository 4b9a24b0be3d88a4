package org.feederbench.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tech.tablesaw.api.Table;

@Command(
    name = "solvers",
    description =
        "List the backends, their versions and abilities, and how to get the missing ones.")
final class SolversCommand implements Callable<Integer> {
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() {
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

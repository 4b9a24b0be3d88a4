package org.feederbench.internal.results.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.BenchResult;
import org.feederbench.internal.benchmarks.Machine;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.internal.benchmarks.timing.Harness;
import org.feederbench.internal.ir.Version;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.Page;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.internal.results.simulation.RunSummary;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import tech.tablesaw.api.Table;

/** Saves what {@code bench} found. */
public final class BenchFiles {
  private final OutputFolder folder;
  private final String scenario;
  private final List<String> settings;

  /** Takes the scenario and its {@code --set} changes as the user gave them. */
  public BenchFiles(OutputFolder folder, String scenario, List<String> settings) {
    this.folder = folder;
    this.scenario = scenario;
    this.settings = settings;
  }

  public void write(BenchResult result) throws IOException {
    TimingTables tables = new TimingTables(result);
    Table readable = tables.readable();
    List<String> notes =
        Stream.concat(tables.warnings().stream(), tables.notes().stream()).toList();
    folder.write("timings.csv", tables.full());
    folder.write("environment.json", Json.text(environment(result)));
    folder.write(
        "tables.md",
        "# "
            + TextTables.escapeMarkdown(tables.title())
            + "\n\n"
            + TextTables.markdown(readable)
            + "\n"
            + notes.stream()
                .map(note -> "- " + TextTables.escapeMarkdown(note) + "\n")
                .collect(Collectors.joining()));
    folder.write(
        "tables.tex",
        "% Needs \\usepackage{booktabs}.\n"
            + TextTables.latex(readable, tables.title() + ". " + String.join(" ", notes)));
    Page page = new Page(tables.title());
    tables.warnings().forEach(page::warning);
    page.table(readable);
    tables.notes().forEach(page::paragraph);
    folder.write("report.html", page.html());
  }

  private ObjectNode environment(BenchResult result) {
    Machine machine = result.machine();
    Effort effort = result.plan().effort();
    SolveOptions options = result.plan().options();
    ObjectNode json =
        Json.document()
            .put("version", Version.current())
            .put("commit", System.getProperty("feederbench.commit", "unknown"))
            .put("processor", machine.processor())
            .put("cores", machine.cores())
            .put("memory_bytes", machine.memoryBytes())
            .put("system", machine.system())
            .put("jvm", machine.jvm())
            .putPOJO("jvm_flags", Harness.JVM_FLAGS);
    ArrayNode solvers = json.putArray("solvers");
    for (Solver solver : result.plan().solvers()) {
      solvers
          .addObject()
          .put("name", solver.name())
          .put("version", solver.version())
          .put("tolerance", options.tolerance())
          .put("time_limit_s", options.timeLimitSeconds())
          .put("threads", options.threads())
          .putPOJO("native_options", options.nativeOptions());
    }
    json.putObject("campaign")
        .put("scenario", scenario)
        .putPOJO("set", settings)
        .put("recorded_by", result.recording().run().solver())
        .put("quick", result.plan().isQuick())
        .put("forks", effort.forks())
        .put("warmup_iterations", effort.warmups())
        .put("measurement_iterations", effort.measurements())
        .put("iteration_ms", effort.iterationMillis());
    // A scenario has nothing random in it.
    json.putArray("seeds");
    json.set("closed_loop", new RunSummary(result.recording().run()).json());
    ArrayNode instances = json.putArray("instances");
    result
        .instances()
        .forEach(
            (problem, sequence) ->
                sequence.forEach(
                    instance ->
                        instances
                            .addObject()
                            .put("problem", problem.label())
                            .put("name", instance.name())
                            .put("sha256", instance.checksum())));
    return json;
  }
}

package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.feederbench.api.Device;
import org.feederbench.api.Feederbench;
import org.feederbench.api.LoadRequest;
import org.feederbench.api.Scenario;
import org.feederbench.api.Simulator;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.reader.Bundled;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.results.library.ExportFormat;
import org.feederbench.internal.results.library.RunExport;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.StagedFiles;
import org.feederbench.ir.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write one of a scenario's problems, or all those of a run, as CBF, MPS or LP.")
final class ExportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO|DIR",
      description =
          "A YAML file, or a bundled scenario such as paper. With --all, also a folder that bench"
              + " wrote.")
  private String scenarioName = "";

  @Option(names = "--problem", paramLabel = "KIND", description = "stage1, stage2 or pnp.")
  private @Nullable ProblemKind kind;

  @Option(
      names = "--all",
      paramLabel = "FORMAT",
      description =
          "Write every problem of the run into a folder, as cbf, mps, lp or bin, with"
              + " expected.csv.")
  private @Nullable String format;

  @Option(
      names = "--step",
      paramLabel = "K",
      description =
          "For stage2, the step, from 0 (the default); for pnp, the step at which the request"
              + " arrives.")
  private @Nullable Integer step;

  @Option(
      names = "--request",
      paramLabel = "ID",
      description = "For pnp, the deferrable request. Default: the first.")
  private @Nullable String requestId;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Ends in .cbf, .mps or .lp. Default: SCENARIO-KIND.cbf. With --all, the folder.")
  private @Nullable Path out;

  @Mixin private final SetOption settings = new SetOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    if (format != null) {
      exportAll(ExportFormat.named(format, "--all"));
    } else if (kind != null) {
      exportOne(kind);
    } else {
      throw new InputException(
          "--problem",
          "choose stage1, stage2 or pnp; or write all the run's problems with, for example, --all"
              + " mps");
    }
    return Main.DONE;
  }

  private void exportAll(ExportFormat chosen) throws IOException {
    if (step != null || requestId != null) {
      throw new InputException("--all", "it doesn't go with --step or --request");
    }
    Path run = Path.of(scenarioName);
    // A folder that merely has a bundled scenario's name doesn't hide it.
    boolean frozen =
        Files.isDirectory(run.resolve("instances"))
            || (Files.isDirectory(run) && !Bundled.scenarios().contains(scenarioName));
    if (frozen && (kind != null || !settings.assignments.isEmpty())) {
      throw new InputException(
          scenarioName, "a folder's instances are written as they are, without --problem or --set");
    }
    List<Path> files = frozen ? RunExport.frozenIn(run) : List.of();
    Workload scenario = Workload.ofScenario(scenarioName, settings.assignments);
    Path path =
        out != null
            ? out
            : new OutputOption().folder(frozen ? "export" : "export-" + scenario.scenario().name());
    try (OutputFolder folder = OutputFolder.open(path)) {
      int count =
          frozen
              ? RunExport.ofFrozen(files, chosen, folder)
              : RunExport.ofLoop(
                  scenario,
                  kind == null ? EnumSet.allOf(ProblemKind.class) : EnumSet.of(kind),
                  chosen,
                  folder);
      console.result(
          Json.object().put("folder", path.toString()).put("problems", count),
          "Wrote " + count + " of the run's problems and expected.csv in " + path + ".\n");
    }
  }

  private void exportOne(ProblemKind kind) throws IOException {
    Scenario scenario = Scenario.read(scenarioName, settings.assignments.toArray(String[]::new));
    Path file = out != null ? out : Path.of(scenario.name() + "-" + kind.label() + ".cbf");
    if (out == null && Files.exists(file)) {
      throw new InputException(
          file.toString(), "it exists already; to replace it, name it with --out");
    }
    Function<Problem, String> writer = ProblemFiles.writerFor(file);
    checkOptions(scenario);
    OutputFolder.checkWritable(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    StagedFiles.save(Map.of(file, writer.apply(problem(scenario, kind))));
    console.result(Json.object().put("file", file.toString()), "Wrote " + file + ".\n");
  }

  private void checkOptions(Scenario scenario) {
    if (requestId != null && kind != ProblemKind.PNP) {
      throw new InputException("--request", "it goes only with --problem pnp");
    }
    if (step != null && kind == ProblemKind.STAGE1) {
      throw new InputException("--step", "stage 1 is one problem for all steps");
    }
    if (step != null && (step < 0 || step >= scenario.steps())) {
      throw new InputException(
          "--step", "the run has steps 0 to " + (scenario.steps() - 1) + ", not " + step);
    }
  }

  private Problem problem(Scenario scenario, ProblemKind kind) {
    try (ProgressDisplay bar = new ProgressDisplay(console, "closed loop", 100)) {
      Simulator simulator = Simulator.using(Feederbench.solver(Backends.DEFAULT)).withProgress(bar);
      return switch (kind) {
        case STAGE1 -> simulator.stage1Problem(scenario);
        case STAGE2 -> simulator.stage2Problem(scenario, Objects.requireNonNullElse(step, 0));
        case PNP -> simulator.plugAndPlayProblem(scenario, request(scenario).id());
      };
    }
  }

  private LoadRequest request(Scenario scenario) {
    List<LoadRequest> deferrable =
        scenario.requests().stream()
            .filter(
                request ->
                    request.kind() == Device.DEFERRABLE && request.arrivalStep() < scenario.steps())
            .toList();
    String known =
        deferrable.stream().limit(20).map(LoadRequest::toString).collect(Collectors.joining(", "));
    return deferrable.stream()
        .filter(
            request ->
                (requestId == null || request.id().equals(requestId))
                    && (step == null || request.arrivalStep() == step))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--problem pnp",
                    "no deferrable request in the run matches"
                        + (known.isEmpty() ? "" : "; there are " + known)));
  }
}

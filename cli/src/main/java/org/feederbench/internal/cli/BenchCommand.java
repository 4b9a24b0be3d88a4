package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.feederbench.internal.benchmarks.CampaignResults;
import org.feederbench.internal.benchmarks.CampaignRun;
import org.feederbench.internal.benchmarks.CampaignSelection;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.cluster.Slurm;
import org.feederbench.internal.benchmarks.store.CampaignMarker;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.results.bench.BenchFiles;
import org.feederbench.internal.results.bench.CampaignTables;
import org.feederbench.internal.results.bench.SavingListener;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.internal.results.report.BenchReport;
import org.feederbench.internal.results.report.ResultsReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tech.tablesaw.api.Table;

@Command(
    name = "bench",
    description =
        "Record closed loops, freeze their problems, and time solvers on them under JMH. The same"
            + " command resumes a run that was stopped.")
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CAMPAIGN|SCENARIO|FILE",
      arity = "0..*",
      description =
          "A YAML file, a bundled campaign or scenario, or any number of CBF, MPS and QPS files."
              + " Default: about three minutes, with every backend on a small problem and the quick"
              + " ones on paper.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--library",
      paramLabel = "SET",
      split = ",",
      description = "Time these sets, series or instances of the library.")
  private List<String> library = new ArrayList<>();

  @Option(names = "--dry-run", description = "List the cells, and run none.")
  private boolean dryRun;

  @Option(names = "--slurm", description = "Run the cells as a Slurm job array, and wait for them.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description =
          "With --slurm, an option for sbatch, such as --sbatch=--partition=short. Repeatable.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Mixin private final CampaignOptions campaignOptions = new CampaignOptions();
  @Mixin private final BaselineOption baseline = new BaselineOption();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    if (!slurm && !sbatchOptions.isEmpty()) {
      throw new InputException("--sbatch", "this is for a cluster; add --slurm");
    }
    Schedule schedule = schedule();
    BenchReport.checkBaseline(
        baseline.solver, schedule.cells().stream().map(cell -> cell.solver().name()).toList());
    if (dryRun) {
      Table cells = BenchFiles.listing(schedule);
      console.result(Json.rows(cells), TextTables.terminal(cells));
      console.note(schedule.cells().size() + " cells.");
      return Main.DONE;
    }
    Optional<Slurm> cluster = slurm ? Optional.of(Slurm.connect(sbatchOptions)) : Optional.empty();
    Path path =
        output.folder(
            "bench-" + schedule.campaign().name(),
            earlier -> CampaignMarker.awaits(earlier, schedule));
    try (OutputFolder folder = OutputFolder.open(path)) {
      return bench(schedule, cluster, folder);
    }
  }

  private Schedule schedule() throws IOException {
    CampaignChanges changes = campaignOptions.changes();
    changes.library = library;
    changes.files = names.stream().filter(ProblemFiles::isReadable).toList();
    List<String> others = names.stream().filter(name -> !ProblemFiles.isReadable(name)).toList();
    if (others.size() > 1) {
      throw new InputException(
          others.get(1),
          "bench takes one campaign or scenario, or else files that end in .cbf, .mps or .qps, with"
              + " or without .gz");
    }
    return CampaignSelection.schedule(
        others.isEmpty() ? null : others.get(0), changes, console::note);
  }

  private int bench(Schedule schedule, Optional<Slurm> cluster, OutputFolder folder)
      throws IOException {
    CampaignResults results;
    try (ProgressDisplay bar = new ProgressDisplay(console, "timing", 1000)) {
      results =
          CampaignRun.run(
              schedule,
              folder.lock(),
              cluster,
              new SavingListener(folder, baseline.solver) {
                @Override
                public void note(String text) {
                  console.note(text);
                }

                @Override
                public void progressed(double share, String task) {
                  bar.advanced(share, task);
                }
              });
    }
    BenchReport report = new BenchReport(ResultsReader.read(folder.path()));
    console.result(Json.rows(new CampaignTables(results).timings()), report.terminal());
    report.warnings().forEach(console::warn);
    console.note("Saved in " + folder.path() + ".");
    return results.hasFailed() ? Main.FAILED : Main.DONE;
  }
}

package org.feederbench.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.CampaignRun;
import org.feederbench.internal.benchmarks.CampaignSelection;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.results.bench.SavingListener;
import org.feederbench.internal.results.library.ExportFormat;
import org.feederbench.internal.results.library.RunExport;
import org.feederbench.internal.results.output.OutputFolder;
import org.jspecify.annotations.Nullable;

/**
 * Times solvers under JMH, as the command {@code bench} does. Each {@code with} method does what
 * the flag of that name does, and its value is checked when the campaign runs.
 *
 * <p>Times are taken in new JVMs, with this one's class path. So solvers go by name, and your own
 * must be a {@link java.util.ServiceLoader} provider of {@link org.feederbench.ir.Solver}.
 */
public final class Campaign {
  /** What is timed. */
  public enum Timed {
    STAGE1,
    STAGE2,
    /** Plug and play: the mixed-integer problem of each deferrable request. */
    PNP,
    /** The whole closed loop. */
    LOOP,
    /** A problem file. */
    FILE
  }

  /** Whether a solver may start from its last answer. */
  public enum Start {
    COLD,
    WARM
  }

  private final @Nullable String fileOrName;
  private final Consumer<CampaignChanges> edits;
  private final Progress progress;

  private Campaign(
      @Nullable String fileOrName, Consumer<CampaignChanges> edits, Progress progress) {
    this.fileOrName = fileOrName;
    this.edits = edits;
    this.progress = progress;
  }

  /**
   * A campaign or a scenario, by its YAML file or its bundled name. It is read when it runs.
   *
   * @param settings changes to it, such as {@code seed=2}
   */
  public static Campaign of(String fileOrName, String... settings) {
    List<String> all = List.of(settings);
    return new Campaign(fileOrName, changes -> changes.settings.addAll(all), (share, task) -> {});
  }

  /** The problems of one scenario, with every available solver unless you choose. */
  public static Campaign of(Scenario scenario) {
    return of(scenario.source.fileOrName(), scenario.source.settings().toArray(String[]::new));
  }

  /**
   * Sets, series or instances of the {@link InstanceLibrary}, with every available solver unless
   * you choose.
   */
  public static Campaign ofLibrary(String name, String... more) {
    List<String> all = Stream.concat(Stream.of(name), Stream.of(more)).toList();
    return new Campaign(null, changes -> changes.library = all, (share, task) -> {});
  }

  /** CBF, MPS or QPS files, with every available solver unless you choose. */
  public static Campaign ofFiles(Path file, Path... more) {
    List<String> all = Stream.concat(Stream.of(file), Stream.of(more)).map(Path::toString).toList();
    return new Campaign(null, changes -> changes.files = all, (share, task) -> {});
  }

  /** Times only these solvers. */
  public Campaign withSolvers(String... names) {
    List<String> all = List.of(names);
    return with(changes -> changes.solvers = all);
  }

  /** Times only these problems. */
  public Campaign withProblems(Timed... problems) {
    List<String> all = labels(problems);
    return with(changes -> changes.problems = all);
  }

  /** Times only these starts. */
  public Campaign withStarts(Start... starts) {
    List<String> all = labels(starts);
    return with(changes -> changes.starts = all);
  }

  /** Runs only these parts of a campaign file. */
  public Campaign withParts(String... names) {
    List<String> all = List.of(names);
    return with(changes -> changes.parts = all);
  }

  /** Times at most this many instances of each problem. */
  public Campaign withInstances(int most) {
    return with(changes -> changes.instances = most);
  }

  /** Whether warm-up and measurement are shortened. The report then says so. */
  public Campaign withQuick(boolean quick) {
    return with(changes -> changes.quick = quick);
  }

  /** Sets the most that one solve may take. */
  public Campaign withTimeLimitSeconds(double seconds) {
    return with(changes -> changes.timeLimitSeconds = seconds);
  }

  /** Sets the residuals and gap that solvers must reach. */
  public Campaign withTolerance(double tolerance) {
    return with(changes -> changes.tolerance = tolerance);
  }

  /** Sets the most threads for a solver. */
  public Campaign withThreads(int threads) {
    return with(changes -> changes.threads = threads);
  }

  /** Passes a setting to the solvers, under their own name for it. */
  public Campaign withNativeOption(String name, String value) {
    return with(changes -> changes.nativeOptions.put(name, value));
  }

  /** With a listener that hears how far the timing is. */
  public Campaign withProgress(Progress listener) {
    return new Campaign(fileOrName, edits, listener);
  }

  /**
   * Times every cell, and saves the files of {@code bench} after each. In a folder that holds part
   * of the same campaign from the same build, it resumes. A solver's failure is a cell's status.
   *
   * @throws IllegalArgumentException if the campaign is not valid, or the folder is in use or holds
   *     other work
   * @throws IllegalStateException if this is one scenario, and its closed loop can't be run
   * @throws IOException if a file can't be saved
   */
  public CampaignReport run(Path folder) throws IOException {
    CampaignChanges changes = new CampaignChanges();
    edits.accept(changes);
    Consumer<String> notes =
        text -> Notes.add(Objects.requireNonNullElse(fileOrName, "campaign"), text);
    return Failures.translated(
        () -> {
          Schedule schedule = CampaignSelection.schedule(fileOrName, changes, notes);
          try (OutputFolder out = OutputFolder.open(folder)) {
            CampaignRun.run(schedule, out.lock(), Optional.empty(), listener(out, notes));
            return CampaignReport.read(folder);
          }
        });
  }

  /**
   * Writes every instance that a run in a folder has timed, with {@code expected.csv}.
   *
   * @param format as for {@link InstanceLibrary#export}
   * @throws IllegalArgumentException if the run has no instances, or the format is unknown
   */
  public static void exportInstances(Path run, String format, Path folder) throws IOException {
    Failures.translated(
        () -> {
          ExportFormat chosen = ExportFormat.named(format, "format");
          List<Path> files = RunExport.frozenIn(run);
          try (OutputFolder out = OutputFolder.open(folder)) {
            return RunExport.ofFrozen(files, chosen, out);
          }
        });
  }

  private SavingListener listener(OutputFolder out, Consumer<String> notes) {
    return new SavingListener(out, "") {
      @Override
      public void note(String text) {
        notes.accept(text);
      }

      @Override
      public void progressed(double share, String task) {
        progress.advanced(share, task);
      }
    };
  }

  private Campaign with(Consumer<CampaignChanges> edit) {
    return new Campaign(fileOrName, edits.andThen(edit), progress);
  }

  private static List<String> labels(Enum<?>[] values) {
    return Stream.of(values).map(each -> each.name().toLowerCase(Locale.ROOT)).distinct().toList();
  }
}

package org.feederbench.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.report.BenchReport;
import org.feederbench.internal.results.report.Comparison;
import org.feederbench.internal.results.report.MergedFolders;

/** The saved times of one or more campaigns, finished or not, from this or any earlier version. */
public final class CampaignReport {
  private final MergedFolders merged;

  private final String baseline;

  private CampaignReport(MergedFolders merged, String baseline) {
    this.merged = merged;
    this.baseline = baseline;
  }

  /**
   * Reads and merges folders that a campaign or a report wrote, as the command {@code report} does.
   *
   * @throws IllegalArgumentException if one holds no results, or damaged ones
   */
  public static CampaignReport read(Path folder, Path... more) throws IOException {
    List<Path> all = Stream.concat(Stream.of(folder), Stream.of(more)).toList();
    return new CampaignReport(Failures.translated(() -> MergedFolders.read(all)), "");
  }

  /**
   * With its speed-ups over this solver, and not over the fastest other in each cell.
   *
   * @throws IllegalArgumentException if no cell has that solver
   */
  public CampaignReport withBaseline(String solver) {
    return Failures.translated(
        () -> {
          BenchReport.checkBaseline(solver, cells().stream().map(CellResult::solver).toList());
          return new CampaignReport(merged, solver);
        });
  }

  /** The rows of {@code timings.csv}. */
  public List<CellResult> cells() {
    return merged.results().cells().stream().map(CellResult::new).toList();
  }

  /** What a reader must know before trusting the times. */
  public List<String> warnings() {
    return List.copyOf(new BenchReport(merged.results()).warnings());
  }

  /** What {@code report --json} prints. */
  public String json() {
    return Json.text(merged.results().json());
  }

  /**
   * Writes the tables, plots and page of the command {@code report}.
   *
   * @throws IllegalArgumentException if the folder is in use, or holds other measurements
   * @throws IOException if a file can't be saved; the folder then keeps the files that it had
   */
  public void save(Path folder) throws IOException {
    Failures.translated(
        () -> {
          merged.save(folder, baseline);
          return folder;
        });
  }

  /**
   * What changed since an earlier run, as the command {@code compare} finds it.
   *
   * @throws IllegalArgumentException if the two have no cell in common
   */
  public TimingComparison since(CampaignReport earlier) {
    Comparison comparison = new Comparison(earlier.merged.results(), merged.results());
    if (comparison.isEmpty()) {
      throw Failures.badArgument(
          earlier.merged.names() + " and " + merged.names(),
          "no cell of one matches exactly one of the other; compare two runs of the same campaign"
              + " or scenario");
    }
    return new TimingComparison(comparison);
  }

  /** The table that the command prints. It is for people, and its form may change. */
  @Override
  public String toString() {
    return new BenchReport(merged.results()).terminal();
  }
}

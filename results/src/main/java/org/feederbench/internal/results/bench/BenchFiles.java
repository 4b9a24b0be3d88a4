package org.feederbench.internal.results.bench;

import java.io.IOException;
import org.feederbench.internal.benchmarks.CampaignResults;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.report.BenchReport;
import org.feederbench.internal.results.report.ResultsReader;
import tech.tablesaw.api.Table;

/** Saves what {@code bench} found. */
public final class BenchFiles {
  private BenchFiles() {}

  /**
   * The report is made from the saved files, as {@code report} makes it. Plots wait for the end.
   */
  public static void write(
      OutputFolder folder, CampaignResults results, boolean complete, String baseline)
      throws IOException {
    CampaignTables tables = new CampaignTables(results);
    folder.write("environment.json", Json.text(new Environment(results).json()));
    folder.write("solves.csv", tables.solves());
    folder.write("timings.csv", tables.timings());
    new BenchReport(ResultsReader.read(folder.staged()), baseline).write(folder, complete);
    folder.commit();
  }

  /** The cells that a schedule would run. */
  public static Table listing(Schedule schedule) {
    return new Columns<>(schedule.cells())
        .text("problem", Cell::problem)
        .text("feeder", cell -> cell.namedWorkload().feeder())
        .size("buses", cell -> cell.namedWorkload().buses())
        .size("horizon_steps", Cell::horizonSteps)
        .number("request_rate_per_h", Cell::requestsPerHour)
        .text("solver", cell -> cell.solver().name())
        .text("start", Cell::start)
        .whole("threads", cell -> cell.solver().threads())
        .number("tolerance", cell -> cell.conditions().tolerance())
        .text("workload", cell -> cell.namedWorkload().id())
        .table();
  }
}

package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.feederbench.api.CampaignReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Merge the results of bench into one set of tables and plots.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Folders that bench or report wrote.")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private final BaselineOption baseline = new BaselineOption();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    CampaignReport report =
        CampaignReport.read(inputs.get(0), inputs.stream().skip(1).toArray(Path[]::new))
            .withBaseline(baseline.solver);
    Path folder = output.folder("report");
    report.save(folder);
    console.result(report.json(), report.toString());
    report.warnings().forEach(console::warn);
    console.note("Saved in " + folder + ".");
    return Main.DONE;
  }
}

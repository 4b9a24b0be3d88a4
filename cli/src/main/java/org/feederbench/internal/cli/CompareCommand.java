package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.feederbench.api.CampaignReport;
import org.feederbench.api.TimingComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Find the cells whose time changed between two runs of bench. Exits with 1 on a slow-down.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier folder of results.")
  private Path old;

  @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
  private Path now;

  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    CampaignReport earlier = CampaignReport.read(old);
    TimingComparison comparison = CampaignReport.read(now).since(earlier);
    console.result(comparison.json(), comparison.toString());
    comparison.warnings().forEach(console::warn);
    return comparison.foundSlowDown() ? Main.FAILED : Main.DONE;
  }
}

package org.feederbench.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.report.Comparison;
import org.feederbench.internal.results.report.ResultsReader;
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
  public Integer call() {
    Comparison comparison = new Comparison(ResultsReader.read(old), ResultsReader.read(now));
    if (comparison.isEmpty()) {
      throw new InputException(
          old + " and " + now,
          "no cell of one matches exactly one of the other; compare two runs of the same campaign"
              + " or scenario");
    }
    console.result(Json.rows(comparison.full()), comparison.terminal());
    comparison.warnings().forEach(console::warn);
    return comparison.foundSlowDown() ? Main.FAILED : Main.DONE;
  }
}

package org.feederbench.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.results.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where results go. */
final class Destination {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for results. Default: a new one in feederbench-out.")
  private @Nullable Path out;

  /** By default a new folder, so that no earlier result is overwritten unasked. */
  OutputFolder open(String command, Scenario scenario) {
    Path folder = out;
    for (int number = 1; folder == null; number++) {
      Path candidate =
          Path.of(
              "feederbench-out",
              command + "-" + scenario.name() + (number == 1 ? "" : "-" + number));
      folder = Files.exists(candidate) ? null : candidate;
    }
    return OutputFolder.create(folder);
  }
}

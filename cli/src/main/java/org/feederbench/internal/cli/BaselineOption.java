package org.feederbench.internal.cli;

import picocli.CommandLine.Option;

/** The solver that a report's speed-ups are over. */
final class BaselineOption {
  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description = "Give speed-ups over this solver. Default: the fastest other in each cell.")
  String solver = "";
}

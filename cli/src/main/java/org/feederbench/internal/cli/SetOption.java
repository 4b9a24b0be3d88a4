package org.feederbench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that changes a scenario from the command line. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a scenario key, such as weights.loss=1. The value is YAML. Repeatable.")
  List<String> assignments = new ArrayList<>();
}

package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.results.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where results go. */
final class OutputOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for results. Default: a new one in feederbench-out.")
  private @Nullable Path out;

  boolean isGiven() {
    return out != null;
  }

  OutputFolder open(String command, Scenario scenario) {
    return OutputFolder.open(folder(command + "-" + scenario.name()));
  }

  /** By default a new folder, so that no earlier result is overwritten unasked. */
  Path folder(String name) {
    return folder(name, earlier -> false);
  }

  /** Or else an earlier default folder, if the work in it is to be resumed. */
  Path folder(String name, Predicate<Path> resumes) {
    if (out != null) {
      return out;
    }
    for (int number = 1; ; number++) {
      Path candidate = Path.of("feederbench-out", name + (number == 1 ? "" : "-" + number));
      if (creates(candidate) || resumes.test(candidate)) {
        return candidate;
      }
    }
  }

  /** In one step, so that of two runs that start together only one gets the folder. */
  private static boolean creates(Path folder) {
    try {
      Path parent = folder.resolveSibling("");
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.createDirectory(folder);
      return true;
    } catch (IOException e) {
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        return false;
      }
      throw OutputFolder.unusable(folder, e);
    }
  }
}

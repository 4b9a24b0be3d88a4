package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.report.BenchReport;
import org.feederbench.internal.results.report.ResultsReader;
import org.feederbench.internal.results.report.SavedResults;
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

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Map<String, SavedResults> byName = new LinkedHashMap<>();
    Set<Path> read = new HashSet<>();
    for (Path input : inputs) {
      SavedResults results = ResultsReader.read(input);
      if (read.add(input.toRealPath())) {
        String name = String.valueOf(input.toRealPath().getFileName());
        byName.put(byName.containsKey(name) ? name + " " + read.size() : name, results);
      }
    }
    SavedResults results = SavedResults.merge(byName);
    try (OutputFolder folder = output.open("report", earlier -> false)) {
      return report(results, read, folder);
    }
  }

  private int report(SavedResults results, Set<Path> read, OutputFolder folder) throws IOException {
    // A folder's own report is drawn again in place, and its measurements are left as they are.
    if (!read.equals(Set.of(folder.path().toRealPath()))) {
      if (read.contains(folder.path().toRealPath())
          || ResultsReader.holdsMeasurements(folder.path())) {
        throw new InputException(
            folder.path().toString(),
            "this folder holds results that the report would overwrite; choose another --out");
      }
      results.write(folder);
    }
    BenchReport report = new BenchReport(results);
    report.write(folder, true);
    folder.commit();
    console.result(results.json(), report.terminal());
    report.warnings().forEach(console::warn);
    console.note("Saved in " + folder.path() + ".");
    return Main.DONE;
  }
}

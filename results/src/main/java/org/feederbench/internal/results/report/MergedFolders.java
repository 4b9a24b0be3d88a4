package org.feederbench.internal.results.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.results.output.OutputFolder;

/**
 * The results in some folders, as {@code report} merges and saves them.
 *
 * @param folders their real paths
 */
public record MergedFolders(SavedResults results, Set<Path> folders) {
  /** A folder that is named twice counts once. */
  public static MergedFolders read(List<Path> inputs) throws IOException {
    Map<String, SavedResults> byName = new LinkedHashMap<>();
    Set<Path> read = new HashSet<>();
    for (Path input : inputs) {
      SavedResults results = ResultsReader.read(input);
      if (read.add(input.toRealPath())) {
        String name = String.valueOf(input.toRealPath().getFileName());
        byName.put(byName.containsKey(name) ? name + " " + read.size() : name, results);
      }
    }
    return new MergedFolders(SavedResults.merge(byName), Set.copyOf(read));
  }

  /** For a message. */
  public String names() {
    return folders.stream().map(Path::toString).sorted().collect(Collectors.joining(", "));
  }

  /** A folder's own report is drawn again in place, and its measurements are left as they are. */
  public void save(Path out, String baseline) throws IOException {
    try (OutputFolder folder = OutputFolder.open(out)) {
      if (!folders.equals(Set.of(out.toRealPath()))) {
        if (folders.contains(out.toRealPath()) || ResultsReader.holdsMeasurements(out)) {
          throw new InputException(
              out.toString(),
              "this folder holds results that the report would overwrite; choose another --out");
        }
        results.write(folder);
      }
      new BenchReport(results, baseline).write(folder, true);
      folder.commit();
    }
  }
}

package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.NamedWorkload;
import org.feederbench.internal.benchmarks.instances.LoopSummary;

/** Where a campaign keeps its work. {@code state/} is only for resuming. */
public record RunFolder(Path path) {
  private static final String RESULT = "result.json";

  public RunFolder {
    path = path.toAbsolutePath().normalize();
  }

  public Path state() {
    return path.resolve("state");
  }

  public Path instances(Cell cell) {
    return path.resolve("instances").resolve(cell.instanceFile());
  }

  public Path jmh(Cell cell, String ending) {
    return path.resolve("jmh").resolve(cell.name() + ending);
  }

  public Path scratch(Cell cell, String kind) {
    return state().resolve(cell.name() + "." + kind);
  }

  public void makeFolders() throws IOException {
    for (String name : List.of("state", "instances", "jmh")) {
      Files.createDirectories(path.resolve(name));
    }
  }

  public Optional<Measurement> measurement(Cell cell) throws IOException {
    return JsonFiles.readIfThere(resultFile(cell), Measurement.class);
  }

  public void save(Cell cell, Measurement measurement) throws IOException {
    JsonFiles.write(resultFile(cell), measurement);
  }

  public void forget(Cell cell) throws IOException {
    Files.deleteIfExists(resultFile(cell));
  }

  public Optional<LoopSummary> recorded(NamedWorkload namedWorkload) throws IOException {
    return JsonFiles.readIfThere(recordingFile(namedWorkload), LoopSummary.class);
  }

  public void save(NamedWorkload namedWorkload, LoopSummary recorded) throws IOException {
    JsonFiles.write(recordingFile(namedWorkload), recorded);
  }

  public void forget(NamedWorkload namedWorkload) throws IOException {
    Files.deleteIfExists(recordingFile(namedWorkload));
  }

  /** Takes away what an earlier run of a scenario left, which would pass for part of this one. */
  void forgetAllBut(List<Cell> cells) throws IOException {
    Set<Path> kept = new HashSet<>();
    cells.forEach(cell -> kept.add(resultFile(cell)));
    try (Stream<Path> files = Files.list(state())) {
      for (Path result :
          files.filter(file -> file.toString().endsWith(RESULT) && !kept.contains(file)).toList()) {
        String cell = result.getFileName().toString().replace("." + RESULT, "");
        Files.deleteIfExists(path.resolve("jmh").resolve(cell + ".json"));
        Files.deleteIfExists(path.resolve("jmh").resolve(cell + ".log"));
        String instances = cell.replaceFirst("-.*", ".bin.gz");
        if (cells.stream().noneMatch(each -> each.instanceFile().equals(instances))) {
          Files.deleteIfExists(path.resolve("instances").resolve(instances));
        }
        Files.delete(result);
      }
    }
  }

  private Path resultFile(Cell cell) {
    return scratch(cell, RESULT);
  }

  private Path recordingFile(NamedWorkload namedWorkload) {
    return state().resolve(namedWorkload.id() + ".recording.json");
  }
}

package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.NamedWorkload;
import org.feederbench.internal.benchmarks.instances.RecordingSummary;

/** Where a campaign keeps its work. {@code state/} is only for resuming. */
public record RunFolder(Path path) {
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

  public Optional<RecordingSummary> recorded(NamedWorkload namedWorkload) throws IOException {
    return JsonFiles.readIfThere(recordingFile(namedWorkload), RecordingSummary.class);
  }

  public void save(NamedWorkload namedWorkload, RecordingSummary recorded) throws IOException {
    JsonFiles.write(recordingFile(namedWorkload), recorded);
  }

  public void forget(NamedWorkload namedWorkload) throws IOException {
    Files.deleteIfExists(recordingFile(namedWorkload));
  }

  private Path resultFile(Cell cell) {
    return scratch(cell, "result.json");
  }

  private Path recordingFile(NamedWorkload namedWorkload) {
    return state().resolve(namedWorkload.id() + ".recording.json");
  }
}

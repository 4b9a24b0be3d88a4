package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.benchmarks.instances.Recorded;
import org.feederbench.internal.benchmarks.plan.Cell;
import org.feederbench.internal.benchmarks.plan.Subject;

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

  public Optional<Recorded> recorded(Subject subject) throws IOException {
    return JsonFiles.readIfThere(recordingFile(subject), Recorded.class);
  }

  public void save(Subject subject, Recorded recorded) throws IOException {
    JsonFiles.write(recordingFile(subject), recorded);
  }

  public void forget(Subject subject) throws IOException {
    Files.deleteIfExists(recordingFile(subject));
  }

  private Path resultFile(Cell cell) {
    return scratch(cell, "result.json");
  }

  private Path recordingFile(Subject subject) {
    return state().resolve(subject.id() + ".recording.json");
  }
}

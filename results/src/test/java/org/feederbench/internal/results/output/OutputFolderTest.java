package org.feederbench.internal.results.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path path;
  private Map<String, String> before;

  @BeforeEach
  void anEarlierRunAndAFileOfTheUsers() throws IOException {
    Files.writeString(path.resolve("notes.txt"), "mine");
    try (OutputFolder folder = OutputFolder.open(path)) {
      folder.write("summary.json", "old");
      folder.write("plots/a.svg", "old");
      folder.commit();
    }
    before = content();
  }

  /** Hidden files too, so that anything left behind shows. */
  private Map<String, String> content() throws IOException {
    Map<String, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.skip(1).toList()) {
        content.put(
            path.relativize(file).toString(),
            Files.isDirectory(file) ? "folder" : Files.readString(file));
      }
    }
    return content;
  }

  @Test
  void aCommitReplacesAndRemovesTogetherAndLeavesTheUsersFiles() throws IOException {
    try (OutputFolder folder = OutputFolder.open(path)) {
      folder.write("summary.json", "new");
      folder.remove("summary.json");
      folder.remove("plots/a.svg");
      assertThat(content()).containsAllEntriesOf(before);
      folder.commit();
    }
    assertThat(content()).isEqualTo(Map.of("notes.txt", "mine", "summary.json", "new"));
  }

  @Test
  void aRunThatEndsWithoutACommitChangesNothing() throws IOException {
    try (OutputFolder folder = OutputFolder.open(path)) {
      folder.write("summary.json", "new");
    }
    assertThat(content()).isEqualTo(before);
  }

  @Test
  void aFailureAfterSomeFilesAreInPlaceIsUndone() throws IOException {
    try (OutputFolder folder = OutputFolder.open(path)) {
      folder.write("summary.json", "new");
      folder.write("tables/new.csv", "new");
      folder.remove("plots/a.svg");
      folder.write("notes.txt/report.html", "new");
      assertThatThrownBy(folder::commit)
          .hasMessageContainingAll(
              path.resolve("notes.txt/report.html").toString(), "keeps the files that it had");
    }
    assertThat(content()).isEqualTo(before);
  }

  @Test
  void whatAKilledRunStagedIsNeverCommitted() throws IOException {
    Path staged = Files.createDirectories(path.resolve(".feederbench.partial/new"));
    Files.writeString(staged.resolve("summary.json"), "half");
    Files.createFile(path.resolve(".feederbench.lock"));
    try (OutputFolder folder = OutputFolder.open(path)) {
      folder.remove("summary.json");
      folder.commit();
    }
    assertThat(content()).containsOnlyKeys("notes.txt", "plots", "plots/a.svg");
  }

  @Test
  void aSecondRunIsRefusedUntilTheFirstEnds() throws IOException {
    try (OutputFolder first = OutputFolder.open(path)) {
      first.write("summary.json", "first");
      assertThatThrownBy(() -> OutputFolder.open(path.resolve("plots/..")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another run is using this folder");
      first.commit();
    }
    OutputFolder.open(path).close();
    assertThat(path.resolve("summary.json")).hasContent("first");
  }

  @Test
  void looseFilesAreSavedTogetherOrNotAtAll() throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(path.resolve("summary.json"), "new");
    files.put(path.resolve("plots"), "new");
    assertThatThrownBy(() -> StagedFiles.save(files))
        .hasMessageContaining("plots: a folder has that name");
    assertThat(content()).isEqualTo(before);
  }
}

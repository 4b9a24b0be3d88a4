package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.feederbench.internal.results.output.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command leaves its folder all old or all new. */
class OutputFolderCommandsTest {
  private static final String SHORT = " small --set duration_hours=1";

  @TempDir Path out;

  private Outcome run(String command) {
    return Outcome.of(
        Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", out)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "baselines", "exactness --recover"})
  void aFailedWriteNamesTheFileAndChangesNothing(String command) throws IOException {
    assertThat(run(command + SHORT).code()).isZero();
    Files.delete(out.resolve("report.html"));
    Files.createDirectory(out.resolve("report.html"));
    var before = Folders.checksums(out);

    Outcome failed = run(command + SHORT + " --set load_scale=0.3");

    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.err())
        .contains("can't save " + out.resolve("report.html"))
        .doesNotContain("Saved", "Exception");
    assertThat(Folders.checksums(out)).isEqualTo(before);
  }

  @Test
  void anotherProcessIsRefusedWhileARunHoldsTheFolder(@TempDir Path logs) throws Exception {
    try (OutputFolder held = OutputFolder.open(out)) {
      Programs.exits(
          2, Programs.feederbench(logs.resolve("log"), "simulate", "small", "--out", held.path()));
      assertThat(Stream.of("baselines", "exactness", "bench").map(name -> run(name + SHORT).err()))
          .allMatch(message -> message.contains("another run is using this folder"));
    }
    assertThat(logs.resolve("log")).content().contains("another run is using this folder");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void exactnessTakesAwayItsEarlierRunsAndNothingElse() throws IOException {
    assertThat(run("exactness --recover" + SHORT).code()).isZero();
    assertThat(out.resolve("summary.json")).exists();
    assertThat(run("exactness --recover --sweep weights.loss=1,2" + SHORT).code()).isZero();
    assertThat(out.resolve("summary.json")).doesNotExist();
    assertThat(out.resolve("point-1/summary.json")).exists();
    Files.writeString(out.resolve("point-2/notes.txt"), "mine");

    assertThat(run("simulate" + SHORT).code()).isZero();
    assertThat(run("exactness" + SHORT).code()).isZero();

    assertThat(out.resolve("point-1")).doesNotExist();
    assertThat(out.resolve("point-2").toFile().list()).containsOnly("notes.txt");
    assertThat(out.resolve("summary.json")).as("what simulate saved").exists();
  }
}

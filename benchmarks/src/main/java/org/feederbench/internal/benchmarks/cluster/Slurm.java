package org.feederbench.internal.benchmarks.cluster;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.store.JsonFiles;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.feeders.InputException;

/**
 * Submits cells as a job array. The nodes must see the folder, the program and Java at our paths.
 */
public final class Slurm {
  /** Slurm's default limit on an array; beyond it, a task takes several cells. */
  private static final int MOST_TASKS = 1000;

  private final List<String> options;

  private Slurm(List<String> options) {
    this.options = List.copyOf(options);
  }

  /** With these options for sbatch. Fails at once if there is no cluster to talk to. */
  public static Slurm connect(List<String> options) {
    try {
      call(List.of("squeue", "--noheader", "--name=feederbench"));
    } catch (IOException e) {
      throw new InputException(
          "--slurm",
          "can't reach Slurm: "
              + e.getMessage()
              + "; run this on a cluster's login node, or leave out --slurm");
    }
    return new Slurm(options);
  }

  public JobArray submit(RunFolder folder, List<Cell> cells) throws IOException {
    int tasks = Math.min(MOST_TASKS, cells.size());
    JsonFiles.write(ArrayTask.listIn(folder), new ArrayTask.Cells(cells, tasks));
    Path script = Files.writeString(folder.state().resolve("slurm.sh"), script(folder));
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--nodes=1",
                "--cpus-per-task="
                    + cells.stream()
                        .mapToInt(cell -> cell.solver().threads())
                        .max()
                        .orElseThrow()));
    // A neighbour on the node would be in the times.
    if (options.stream()
        .noneMatch(
            option -> option.startsWith("--oversubscribe") || option.startsWith("--exclusive"))) {
      command.add("--exclusive");
    }
    command.addAll(options);
    command.addAll(
        List.of(
            "--parsable",
            "--array=0-" + (tasks - 1),
            "--job-name=" + JobArray.nameFor(folder),
            "--output=" + folder.state().toString().replace("%", "%%") + "/slurm-%A_%a.log",
            script.toString()));
    JobArray.announce(folder);
    try {
      // Warnings come first, and the name of the cluster may follow the id.
      List<String> lines = call(command).lines().toList();
      return new JobArray(folder, lines.get(lines.size() - 1).replaceFirst(";.*", ""));
    } catch (IOException e) {
      throw new InputException(
          "--slurm",
          "the job was refused: "
              + e.getMessage()
              + "; give what your cluster needs with --sbatch, such as --sbatch=--partition=short");
    }
  }

  private static String script(RunFolder folder) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    String command =
        Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Dfeederbench.commit=" + Measurement.currentCommit(),
                "-cp",
                classPath,
                ArrayTask.class.getName(),
                folder.path().toString())
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    return "#!/bin/sh\nexec " + command + " \"$SLURM_ARRAY_TASK_ID\"\n";
  }

  /** What a command prints; if it fails, that is the exception's message. */
  static String call(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (InputStream output = process.getInputStream()) {
      String text = new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(text.replaceAll("\\s+", " "));
      }
      return text;
    }
  }
}

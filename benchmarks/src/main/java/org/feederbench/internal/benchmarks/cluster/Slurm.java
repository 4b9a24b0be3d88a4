package org.feederbench.internal.benchmarks.cluster;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.store.JsonFiles;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.ir.HeldResources;

/**
 * Submits cells as a job array. The nodes must see the folder, the program and Java at our paths.
 */
public final class Slurm {
  /** Slurm's default limit on an array; beyond it, a task takes several cells. */
  private static final int MOST_TASKS = 1000;

  /** Among any warnings: the id, and the cluster if one was asked for. */
  private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

  private final SbatchOptions options;

  private Slurm(SbatchOptions options) {
    this.options = options;
  }

  /** With these options for sbatch. Fails at once if there is no cluster to talk to. */
  public static Slurm connect(List<String> words) {
    SbatchOptions options = new SbatchOptions(List.copyOf(words), System.getenv());
    try {
      squeue(options.clusters(), "feederbench");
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
    command.addAll(options.forAWholeNode());
    command.addAll(options.words());
    command.addAll(
        List.of(
            "--parsable",
            "--array=0-" + (tasks - 1),
            "--job-name=" + JobArray.nameFor(folder),
            "--output=" + folder.state().toString().replace("%", "%%") + "/slurm-%A_%a.log",
            script.toString()));
    // A licence may have one seat, which a task needs.
    HeldResources.release();
    JobArray.announce(folder, options.clusters());
    Matcher job;
    try {
      job = SUBMITTED.matcher(call(command));
    } catch (IOException e) {
      throw new InputException(
          "--slurm",
          "the job was refused: "
              + e.getMessage()
              + "; give what your cluster needs with --sbatch, such as --sbatch=--partition=short");
    }
    if (!job.find()) {
      throw new InputException(
          "--slurm", "sbatch gave no job's id; leave out options such as --test-only");
    }
    String cluster = Objects.requireNonNullElse(job.group(2), options.clusters());
    JobArray.announce(folder, cluster);
    return new JobArray(folder, job.group(1), cluster);
  }

  /** The ids of the arrays with this name, among headings that name their clusters. */
  static String squeue(String clusters, String name) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("squeue", "--noheader", "--all", "--format=%F", "--name=" + name));
    if (!clusters.isEmpty()) {
      command.add("--clusters=" + clusters);
    }
    return call(command);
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

package org.feederbench.internal.results.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.ir.Status;

/** Writes the instances of a run as problem files, with their answers in {@code expected.csv}. */
public final class RunExport {
  private record Written(String name, Status status, double objective, String sha256) {}

  private static final String FROZEN = ".bin.gz";

  private final OutputFolder folder;
  private final ExportFormat format;
  private final List<Written> written = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  private RunExport(OutputFolder folder, ExportFormat format) {
    this.folder = folder;
    this.format = format;
  }

  /** The files of instances in a folder that {@code bench} wrote. */
  public static List<Path> frozenIn(Path run) throws IOException {
    Path instances = run.resolve("instances");
    List<Path> files = List.of();
    if (Files.isDirectory(instances)) {
      try (Stream<Path> entries = Files.list(instances)) {
        files = entries.filter(file -> file.toString().endsWith(FROZEN)).sorted().toList();
      }
    }
    if (files.isEmpty()) {
      throw new InputException(
          run.toString(),
          "there are no frozen instances here; name a scenario, or a folder that 'bench' wrote");
    }
    return files;
  }

  /** Returns how many instances these files held. */
  public static int ofFrozen(List<Path> files, ExportFormat format, OutputFolder folder)
      throws IOException {
    RunExport export = new RunExport(folder, format);
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      export.add(name.substring(0, name.length() - FROZEN.length()), read(file));
    }
    return export.finish();
  }

  private static List<Instance> read(Path file) {
    try {
      return InstanceFile.readWithNames(file);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file.toString(), "this file is damaged or can't be read: " + e);
    }
  }

  /** Runs a scenario's closed loop, and returns how many problems of these kinds it met. */
  public static int ofLoop(
      Workload scenario, Set<ProblemKind> kinds, ExportFormat format, OutputFolder folder)
      throws IOException {
    RunExport export = new RunExport(folder, format);
    RecordedLoop loop = RecordedLoop.of(scenario, kinds);
    for (ProblemKind kind : EnumSet.copyOf(kinds)) {
      export.add(kind.label(), loop.of(kind));
    }
    return export.finish();
  }

  private void add(String stem, List<Instance> instances) throws IOException {
    for (Instance instance : instances) {
      // The library's names say all that the stem does.
      boolean whole =
          instance.name().matches(".*-(stage1|stage2-.*|pnp-.*)") && !instance.name().contains(" ");
      String name = unique(whole ? instance.name() : stem + "-" + instance.name());
      format.write(folder, name, instance);
      written.add(
          new Written(name, instance.expected(), instance.objective(), instance.checksum()));
    }
  }

  /** A request's id may hold anything, and some file systems ignore the letter case. */
  private String unique(String wanted) {
    String plain = wanted.replaceAll("[^A-Za-z0-9_.-]+", "-").replaceFirst("^[.-]", "_");
    String stem = plain.substring(0, Math.min(150, plain.length()));
    String name = stem;
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  private int finish() throws IOException {
    folder.write(
        "expected.csv",
        new Columns<>(written)
            .text("name", Written::name)
            .text("status", each -> each.status == Status.FAILED ? "" : each.status.label())
            .number("objective", Written::objective)
            .text("sha256", Written::sha256)
            .table());
    folder.commit();
    return written.size();
  }
}

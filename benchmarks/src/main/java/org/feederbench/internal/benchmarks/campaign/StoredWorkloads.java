package org.feederbench.internal.benchmarks.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.library.IndexEntry;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.benchmarks.library.Series;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Status;

/** The workloads that are read and not recorded: the library's series, and users' files. */
public final class StoredWorkloads {
  private StoredWorkloads() {}

  /** One for each series that these instances belong to. */
  public static List<Workload> ofLibrary(List<LibraryInstance> instances) {
    Map<Series, List<String>> chosen = new LinkedHashMap<>();
    instances.stream()
        .distinct()
        .forEach(
            each ->
                chosen
                    .computeIfAbsent(each.series(), unused -> new ArrayList<>())
                    .add(each.name()));
    List<Workload> workloads = new ArrayList<>();
    chosen.forEach(
        (series, names) ->
            workloads.add(
                new Workload(
                    new WorkloadSource(
                        WorkloadSource.Kind.LIBRARY,
                        series.name(),
                        names.size() == series.instances().size() ? List.of() : names,
                        series.variant()),
                    0,
                    0,
                    0,
                    series.fleet(),
                    series.seed(),
                    Workload.ALL,
                    false)));
    return workloads;
  }

  public static Workload ofFile(String path) {
    return Workload.stored(new WorkloadSource(WorkloadSource.Kind.FILE, path, List.of()));
  }

  /**
   * The instances of one problem that a workload of the library has, before any sample is taken.
   */
  public static List<LibraryInstance> instancesOf(
      Workload workload, String problem, Library library) {
    List<String> chosen = workload.source().settings();
    return library.select(List.of(workload.source().name())).stream()
        .filter(each -> each.entry().problem().equals(problem))
        .filter(each -> chosen.isEmpty() || chosen.contains(each.name()))
        .toList();
  }

  /** A stem for its name in tables and files. */
  static String nameOf(Workload workload) {
    WorkloadSource source = workload.source();
    if (workload.fromFile()) {
      return String.valueOf(Path.of(source.name()).getFileName());
    }
    return source.settings().size() == 1 ? source.settings().get(0) : source.name();
  }

  static NamedWorkload describeSeries(String id, Workload workload, Library library) {
    Series series = library.select(List.of(workload.source().name())).get(0).series();
    return new NamedWorkload(
        id,
        workload,
        "",
        series.feeder(),
        series.buses(),
        series.horizonSteps(),
        series.referenceSteps(),
        series.requestsPerHour(),
        series.network(),
        series.variant().ratings(),
        Checksums.ofData(
            List.of(series.instances().stream().map(IndexEntry::sha256).toList(), workload),
            part -> false));
  }

  /** Reads the whole file, so that a bad one is found before the work. */
  static NamedWorkload describeFile(String id, Workload workload) {
    String checksum = new Instance(id, read(workload), Status.FAILED, Double.NaN).checksum();
    return new NamedWorkload(
        id, workload, "", nameOf(workload), 0, 0, 0, Double.NaN, "", false, checksum);
  }

  public static Problem read(Workload file) {
    String path = file.source().name();
    try {
      return ProblemFiles.read(Path.of(path));
    } catch (UnsupportedException e) {
      throw new InputException(path, "no solver can be timed on it: " + e.getMessage());
    }
  }
}

package org.feederbench.internal.benchmarks.campaign;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Scenario;

/** Multiplies out a campaign's lists. A cell that several parts ask for is timed once. */
final class CellExpansion {
  private final Campaign campaign;
  private final Map<Workload, NamedWorkload> namedWorkloads = new HashMap<>();
  private final Map<List<Object>, Cell> cells = new LinkedHashMap<>();
  private final Library library = Library.bundled();
  private final Set<String> names = new HashSet<>();

  CellExpansion(Campaign campaign) {
    this.campaign = campaign;
  }

  List<Cell> cells() {
    for (Part part : campaign.parts()) {
      for (Workload workload : part.workloads()) {
        part.problems().stream()
            .filter(problem -> has(workload, problem))
            .forEach(problem -> addAll(part, workload, problem));
      }
    }
    return List.copyOf(cells.values());
  }

  private boolean has(Workload workload, String problem) {
    if (!workload.fromLibrary()) {
      return workload.fromFile() == problem.equals(Cell.FILE);
    }
    if (problem.equals(Cell.LOOP)) {
      throw new InputException(
          campaign.name(),
          "the library holds frozen problems, and has no 'loop'; time that on a scenario or a"
              + " feeder");
    }
    return !StoredWorkloads.instancesOf(workload, problem, library).isEmpty();
  }

  private void addAll(Part part, Workload workload, String problem) {
    boolean stage1 = problem.equals(Cell.STAGE1);
    NamedWorkload namedWorkload =
        namedWorkloads.computeIfAbsent(
            stage1 ? workload.forStage1() : workload, timed -> describe(timed, stage1));
    // Stage 1 and a file are one instance each, so there is nothing to start warm from.
    for (String start : stage1 || workload.fromFile() ? List.of("cold") : part.starts()) {
      if (start.equals("warm") && workload.fromLibrary()) {
        requireSequence(workload);
      }
      part.solvers().forEach(solver -> add(part, namedWorkload, problem, start, solver));
    }
  }

  private void requireSequence(Workload workload) {
    WorkloadSource source = workload.source();
    if (!source.settings().isEmpty()
        || !library.named(source.name()).get(0).series().consecutive()) {
      throw new InputException(
          campaign.name(),
          "a warm start needs consecutive steps, and those chosen of '"
              + source.name()
              + "' are a sample; the sets quick, paper, congested and sequences have them");
    }
  }

  private void add(
      Part part,
      NamedWorkload namedWorkload,
      String problem,
      String start,
      SolverConfiguration solver) {
    List<Object> key =
        List.of(namedWorkload.id(), problem, start, solver, part.conditions().tolerance());
    Cell earlier = cells.get(key);
    if (problem.equals(Cell.LOOP) && namedWorkload.workload().fleet() > 0) {
      throw new InputException(
          campaign.name() + ", key fleet",
          "a fleet is added to frozen problems, which the loop has none of; time 'loop' in another"
              + " part");
    }
    if (earlier == null) {
      String stem = (campaign.isOneScenario() ? "" : namedWorkload.id() + "-") + problem;
      boolean threaded = solver.threads() > 1 && !campaign.isOneScenario();
      String name =
          unique(
              stem
                  + "-"
                  + solver.name()
                  + (threaded ? "-" + solver.threads() + "threads" : "")
                  + (start.equals("warm") ? "-warm" : ""));
      cells.put(
          key,
          new Cell(
              name,
              List.of(part.name()),
              namedWorkload,
              problem,
              start,
              solver,
              part.conditions(),
              stem + ".bin.gz"));
    } else if (earlier.conditions().equals(part.conditions())) {
      cells.put(key, earlier.alsoIn(part.name()));
    } else {
      throw new InputException(
          campaign.name(),
          "the parts '"
              + earlier.parts().get(0)
              + "' and '"
              + part.name()
              + "' both have the cell "
              + earlier.name()
              + ", with different limits or effort; make those the same, or take it out of one");
    }
  }

  private NamedWorkload describe(Workload workload, boolean stage1) {
    if (workload.fromFile()) {
      return StoredWorkloads.describeFile(unique(stem(StoredWorkloads.nameOf(workload))), workload);
    }
    return workload.fromLibrary()
        ? StoredWorkloads.describeSeries(
            unique(StoredWorkloads.nameOf(workload) + sampleSuffix(workload)), workload, library)
        : describeLoop(workload, stage1);
  }

  /** A part of a file's name, whatever the user called the thing. */
  private static String stem(String text) {
    String name = text.replaceAll("[^A-Za-z0-9_.]+", "_").replaceFirst("^\\.", "_");
    return name.substring(0, Math.min(60, name.length()));
  }

  private String sampleSuffix(Workload workload) {
    return workload.mostInstances() < Workload.ALL && !campaign.isOneScenario()
        ? "-n" + workload.mostInstances()
        : "";
  }

  private NamedWorkload describeLoop(Workload workload, boolean stage1) {
    Scenario scenario = workload.scenario();
    StringBuilder id = new StringBuilder(stem(scenario.name()));
    Variant variant = workload.source().variant();
    id.append(scenario.network().linear() && !campaign.isOneScenario() ? "-linear" : "")
        .append(variant.ratings() ? "-rated" : "")
        .append(variant.pvShare() > 0 ? "-pv" + Units.plain(variant.pvShare()) : "")
        .append(variant.batteriesPerBus() > 0 ? "-b" + scenario.batteries().size() : "");
    if (workload.generated() && !stage1) {
      id.append("-h")
          .append(Units.plain(workload.horizonHours()))
          .append("-r")
          .append(Units.plain(workload.requestsPerHour()));
      id.append(workload.hours() > 0 ? "-d" + Units.plain(workload.hours()) : "");
    }
    id.append(workload.fleet() > 0 ? "-f" + workload.fleet() : "");
    id.append(sampleSuffix(workload));
    return NamedWorkload.of(unique(id.toString()), workload, scenario);
  }

  /** Whatever the letter case, which some file systems ignore. */
  private String unique(String name) {
    String candidate = name;
    for (int number = 2; !names.add(candidate.toLowerCase(Locale.ROOT)); number++) {
      candidate = name + "-" + number;
    }
    return candidate;
  }
}

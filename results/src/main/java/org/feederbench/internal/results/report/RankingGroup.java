package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solvers that all met the same instances, from the same start, and so may be ranked.
 *
 * @param scope the workloads, in words
 * @param solvers a cell of each
 * @param trials for each instance, each solver's attempt
 */
record RankingGroup(
    String problem,
    String start,
    String scope,
    List<SavedRow> solvers,
    List<List<Attempt>> trials) {
  static final double SHIFT_MILLIS = 10;

  /** The time is infinite for a failure, which a mean then counts at the time limit. */
  record Attempt(double millis, double limitMillis) {
    boolean failed() {
      return Double.isInfinite(millis);
    }
  }

  static List<RankingGroup> in(SavedResults results) {
    Map<List<String>, List<SavedRow>> solves =
        SavedRow.group(results.solves(), solve -> solve.key("run", "cell"));
    WorkloadWords words = new WorkloadWords(results);
    Map<List<Object>, List<List<SavedRow>>> groups = new LinkedHashMap<>();
    for (List<SavedRow> rivals :
        SavedRow.group(
                results.cells().stream().filter(SavedRow::wasTried).toList(),
                cell -> List.of(cell.rankingKey(), cell.text("start")))
            .values()) {
      groups
          .computeIfAbsent(
              List.of(rivals.get(0).meanKey(), rivals.stream().map(SavedRow::solverLabel).toList()),
              unused -> new ArrayList<>())
          .add(rivals);
    }
    return groups.values().stream()
        .map(
            workloads -> {
              List<SavedRow> first = workloads.get(0);
              return new RankingGroup(
                  first.get(0).text("problem"),
                  first.get(0).text("start"),
                  words.ofAll(workloads.stream().map(rivals -> rivals.get(0)).toList())
                      + results.atTolerance(first.get(0)),
                  first,
                  workloads.stream().flatMap(rivals -> trials(rivals, solves)).toList());
            })
        .toList();
  }

  /** Where a run kept no time for each instance, each cell counts as one. */
  private static Stream<List<Attempt>> trials(
      List<SavedRow> rivals, Map<List<String>, List<SavedRow>> solves) {
    Function<SavedRow, List<SavedRow>> own =
        cell -> solves.getOrDefault(cell.key("run", "cell"), List.of());
    int count = (int) rivals.get(0).number("instances");
    boolean detailed =
        rivals.stream().filter(SavedRow::isOk).allMatch(cell -> own.apply(cell).size() == count);
    return IntStream.range(0, detailed ? count : 1)
        .mapToObj(
            i ->
                rivals.stream()
                    .map(
                        cell ->
                            new Attempt(
                                cell.isOk()
                                    ? (detailed ? own.apply(cell).get(i) : cell).number("mean_ms")
                                    : Double.POSITIVE_INFINITY,
                                1000 * cell.number("time_limit_s")))
                    .toList());
  }

  List<String> solverLabels() {
    return solvers.stream().map(SavedRow::solverLabel).toList();
  }

  long failures(int solver) {
    return trials.stream().filter(trial -> trial.get(solver).failed()).count();
  }

  /** NaN if it solved nothing. A failure never counts as quicker than a rival's success. */
  double shiftedMean(int solver) {
    return failures(solver) == trials.size()
        ? Double.NaN
        : Math.exp(
                trials.stream()
                    .mapToDouble(trial -> Math.log(SHIFT_MILLIS + charge(trial, solver)))
                    .average()
                    .orElseThrow())
            - SHIFT_MILLIS;
  }

  private static double charge(List<Attempt> trial, int solver) {
    Attempt own = trial.get(solver);
    return own.failed()
        ? trial.stream()
            .filter(rival -> !rival.failed())
            .mapToDouble(Attempt::millis)
            .reduce(own.limitMillis, Math::max)
        : own.millis;
  }

  /** Its time over the best, on each instance that it solved, in ascending order. */
  double[] ratios(int solver) {
    return trials.stream()
        .filter(trial -> !trial.get(solver).failed())
        .mapToDouble(
            trial ->
                trial.get(solver).millis
                    / trial.stream().mapToDouble(Attempt::millis).min().orElseThrow())
        .sorted()
        .toArray();
  }
}

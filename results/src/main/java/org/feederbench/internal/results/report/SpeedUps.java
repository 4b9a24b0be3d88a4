package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;

/**
 * Each solver against a baseline, cell by cell. Unless one is chosen, a solver's baseline is the
 * fastest other backend in that cell, so the same rule holds for all.
 */
final class SpeedUps {
  private record Pair(SavedRow own, SavedRow rival) {
    Estimate.Ratio ratio() {
      return rival.mean().over(own.mean(), 0.95);
    }
  }

  private final List<Pair> pairs = new ArrayList<>();
  private final SavedResults results;
  private final String baseline;

  /** Takes a solver's name, or an empty one. */
  SpeedUps(SavedResults results, String baseline) {
    this.results = results;
    this.baseline = baseline;
    for (SavedRow own : results.cells()) {
      if (own.wasTried()) {
        // A time from the same run comes first, since it was taken on the same machine.
        rivals(own)
            .filter(SavedRow::isOk)
            .min(
                Comparator.comparing((SavedRow other) -> !other.text("run").equals(own.text("run")))
                    .thenComparingDouble(other -> other.number("mean_ms")))
            .ifPresent(rival -> pairs.add(new Pair(own, rival)));
      }
    }
  }

  /** A warm run is held against the rival's better start. */
  private Stream<SavedRow> rivals(SavedRow own) {
    return results.cells().stream()
        .filter(
            other ->
                other.wasTried()
                    && (baseline.isEmpty()
                        ? !backend(other).equals(backend(own))
                        : other.text("solver").equals(baseline)
                            && !own.text("solver").equals(baseline))
                    && other.rankingKey().equals(own.rankingKey())
                    && other.text("threads").equals(own.text("threads"))
                    && (own.text("start").equals("warm") || other.text("start").equals("cold")));
  }

  /** A variant is no rival to its own backend. CVXPY's solvers are all different ones. */
  private static String backend(SavedRow cell) {
    return cell.text("solver")
        .replaceFirst("^(ipm|ortools|ojalgo|ecos|qoco|scs|clarabel)-.*", "$1");
  }

  private String baselineName() {
    return baseline.isEmpty() ? "the fastest other backend" : baseline;
  }

  Section summary() {
    Map<List<Object>, List<Pair>> groups = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      groups
          .computeIfAbsent(
              List.of(pair.own.meanKey(), pair.own.solverLabel()), unused -> new ArrayList<>())
          .add(pair);
    }
    return new Section(
        "Speed-ups over " + baselineName(),
        "speedups",
        "The mean time of "
            + baselineName()
            + " over the solver's own, on the same instances, tolerance and threads. Above 1 the"
            + " solver is faster. Solvers may have met different cells, so rank them by the ranking"
            + " above. A warm run meets the baseline's better start. Choose a baseline with"
            + " --baseline NAME.",
        new Columns<>(List.copyOf(groups.values()))
            .text("cells", group -> cellsLike(group.get(0).own))
            .text("solver", group -> group.get(0).own.solverLabel())
            .whole("count", group -> (int) ratios(group).count())
            .text(
                "geometric mean",
                group ->
                    Digits.significant(
                        Math.exp(ratios(group).map(Math::log).average().orElse(Double.NaN))))
            .text("least", group -> Digits.significant(ratios(group).min().orElse(Double.NaN)))
            .text("most", group -> Digits.significant(ratios(group).max().orElse(Double.NaN)))
            .whole("failed", group -> (int) group.stream().filter(pair -> !pair.own.isOk()).count())
            .table());
  }

  private String cellsLike(SavedRow cell) {
    return cell.text("problem")
        + ", "
        + cell.text("start")
        + cell.networkLabel()
        + results.atTolerance(cell);
  }

  private static DoubleStream ratios(List<Pair> group) {
    return group.stream().filter(pair -> pair.own.isOk()).mapToDouble(pair -> pair.ratio().value());
  }

  Section cells() {
    List<Pair> shown =
        pairs.stream()
            .filter(pair -> pair.own.isOk() && (!baseline.isEmpty() || pair.ratio().value() >= 1))
            .toList();
    return new Section(
        baseline.isEmpty()
            ? "The lead of the fastest solver in each cell"
            : "Speed-ups in each cell",
        "speedups-by-cell",
        "The interval is Welch's, at 95%, over the forks of both. A rival with no time failed the"
            + " cell, and might otherwise have been the fastest.",
        new WorkloadWords(results)
            .addTo(new Columns<>(shown), Pair::own)
            .text("solver", pair -> pair.own.solverLabel())
            .text("ms", pair -> pair.own.millis("mean_ms"))
            .text(
                "against",
                pair ->
                    pair.rival.solverLabel()
                        + (pair.rival.text("start").equals(pair.own.text("start")) ? "" : ", cold"))
            .text("its ms", pair -> pair.rival.millis("mean_ms"))
            .text("speed-up", pair -> pair.ratio().text())
            .text("interval", pair -> pair.ratio().interval())
            .text(
                "no time",
                pair ->
                    rivals(pair.own)
                        .filter(other -> !other.isOk())
                        .map(SavedRow::solverLabel)
                        .distinct()
                        .collect(Collectors.joining("; ")))
            .table());
  }
}

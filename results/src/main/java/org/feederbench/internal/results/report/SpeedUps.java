package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;

/** The embedded solver against the fastest other backend, cell by cell. */
final class SpeedUps {
  private static final String OWN = "ipm";

  private record Pair(SavedRow own, SavedRow rival) {
    Estimate.Ratio ratio() {
      return rival.mean().over(own.mean(), 0.95);
    }
  }

  private final List<Pair> pairs = new ArrayList<>();

  private final SavedResults results;

  SpeedUps(SavedResults results) {
    this.results = results;
    for (SavedRow own : results.cells()) {
      if (own.text("solver").equals(OWN)
          && own.wasTried()
          && own.number("threads") == 1
          && own.text("options").isEmpty()) {
        rivals(own)
            .filter(SavedRow::isOk)
            .min(Comparator.comparingDouble(other -> other.number("mean_ms")))
            .ifPresent(rival -> pairs.add(new Pair(own, rival)));
      }
    }
  }

  private Stream<SavedRow> rivals(SavedRow own) {
    return results.cells().stream().filter(other -> isRival(other, own));
  }

  /** A warm run is held against the rival's better start. */
  private static boolean isRival(SavedRow other, SavedRow own) {
    return other.wasTried()
        && !other.text("solver").matches(OWN + "(-.*)?")
        && other.rankingKey().equals(own.rankingKey())
        && other.key("run", "threads").equals(own.key("run", "threads"))
        && (own.text("start").equals("warm") || other.text("start").equals("cold"));
  }

  Section summary() {
    Map<String, List<Pair>> groups = new LinkedHashMap<>();
    BiConsumer<String, Pair> add =
        (name, pair) -> groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(pair);
    pairs.forEach(
        pair ->
            add.accept(
                pair.own.text("problem")
                    + ", "
                    + pair.own.text("start")
                    + results.unusualTolerance(pair.own),
                pair));
    List<Pair> coldSolves =
        pairs.stream()
            .filter(
                pair ->
                    pair.own.text("start").equals("cold")
                        && !pair.own.text("problem").equals(Cell.LOOP))
            .toList();
    coldSolves.forEach(
        pair ->
            pair.own.parts().stream()
                .filter(part -> !part.isEmpty())
                .forEach(part -> add.accept("cold solves in '" + part + "'", pair)));
    coldSolves.forEach(
        pair -> add.accept("all cold solves" + results.unusualTolerance(pair.own), pair));
    return new Section(
        "Speed-up of ipm",
        "speedups",
        "The fastest other backend's mean time over that of ipm, on the same instances and one"
            + " thread. Variants of ipm are no rivals, and a warm run meets the rival's better"
            + " start. Cells that only ipm failed are counted apart.",
        new Columns<>(List.copyOf(groups.entrySet()))
            .text("cells", Map.Entry::getKey)
            .whole("count", group -> (int) ratios(group.getValue()).count())
            .text(
                "geometric mean",
                group ->
                    Digits.significant(
                        Math.exp(
                            ratios(group.getValue()).map(Math::log).average().orElse(Double.NaN))))
            .text(
                "least",
                group -> Digits.significant(ratios(group.getValue()).min().orElse(Double.NaN)))
            .text(
                "most",
                group -> Digits.significant(ratios(group.getValue()).max().orElse(Double.NaN)))
            .whole(
                "ipm failed",
                group -> (int) group.getValue().stream().filter(pair -> !pair.own.isOk()).count())
            .table());
  }

  private static DoubleStream ratios(List<Pair> group) {
    return group.stream().filter(pair -> pair.own.isOk()).mapToDouble(pair -> pair.ratio().value());
  }

  Section cells() {
    return new Section(
        "Speed-up of ipm in each cell",
        "speedups-by-cell",
        "The interval is Welch's, at 95%, over the forks of both. A rival with no time failed the"
            + " cell, and might otherwise have been the fastest.",
        new Columns<>(pairs)
            .text("problem", pair -> pair.own.text("problem"))
            .text("workload", pair -> results.workloadOf(pair.own))
            .text("start", pair -> pair.own.text("start"))
            .text(
                "ipm ms",
                pair -> pair.own.isOk() ? pair.own.millis("mean_ms") : pair.own.text("status"))
            .text(
                "fastest other",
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

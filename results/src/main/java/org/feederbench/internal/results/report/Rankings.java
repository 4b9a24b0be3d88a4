package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import tech.tablesaw.api.Table;

/** Shifted geometric means, and Dolan and Moré's performance profiles. */
final class Rankings {
  private record Place(RankingGroup group, int solverLabel) {}

  private Rankings() {}

  static Section section(SavedResults results) {
    List<RankingGroup> all = RankingGroup.in(results);
    List<RankingGroup> contested =
        all.stream().filter(group -> group.solverLabels().size() > 1).toList();
    List<RankingGroup> groups = contested.isEmpty() ? all : contested;
    Table table =
        new Columns<>(
                groups.stream()
                    .flatMap(
                        group ->
                            IntStream.range(0, group.solverLabels().size())
                                .mapToObj(solverLabel -> new Place(group, solverLabel)))
                    .toList())
            .text("problem", place -> place.group.problem())
            .text("start", place -> place.group.start())
            .text("workloads", place -> place.group.scope())
            .text("solver", place -> place.group.solverLabels().get(place.solverLabel))
            .whole("instances", place -> place.group.trials().size())
            .whole("failures", place -> (int) place.group.failures(place.solverLabel))
            .text(
                "mean ms", place -> Digits.significant(place.group.shiftedMean(place.solverLabel)))
            .text(
                "over best",
                place ->
                    Digits.significant(
                        place.group.shiftedMean(place.solverLabel) / best(place.group)))
            .table();
    return new Section(
        "Shifted geometric means and performance profiles",
        "means",
        List.of(
            "The shift is "
                + Units.plain(RankingGroup.SHIFT_MILLIS)
                + " ms. Solvers are ranked only on instances that they all met. Every instance of a"
                + " cell that has no time is a failure, and counts at the time limit.",
            "A Dolan-Moré performance profile gives the share of instances that a solver got right"
                + " within a factor of the quickest."),
        table,
        groups.stream().map(Rankings::profile).toList());
  }

  private static double best(RankingGroup group) {
    return IntStream.range(0, group.solverLabels().size())
        .mapToDouble(group::shiftedMean)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  static Plot profile(RankingGroup group) {
    int solverLabels = group.solverLabels().size();
    double end =
        1.2
            * IntStream.range(0, solverLabels)
                .mapToObj(group::ratios)
                .flatMapToDouble(Arrays::stream)
                .reduce(2, Math::max);
    List<Plot.Series> series = new ArrayList<>();
    for (int solverLabel = 0; solverLabel < solverLabels; solverLabel++) {
      double[] ratios = group.ratios(solverLabel);
      double each = 1.0 / group.trials().size();
      List<Plot.Point> steps = new ArrayList<>(List.of(new Plot.Point(1, 0)));
      for (int i = 0; i < ratios.length; i++) {
        steps.add(new Plot.Point(ratios[i], i * each));
        steps.add(new Plot.Point(ratios[i], (i + 1) * each));
      }
      steps.add(new Plot.Point(end, ratios.length * each));
      series.add(
          new Plot.Series(
              group.solverLabels().get(solverLabel),
              group.solverLabels().get(solverLabel),
              List.of(),
              steps));
    }
    return new Plot(
        group.problem() + ", " + group.start() + ": performance profile (" + group.scope() + ")",
        "time over the quickest solver's",
        "share of the instances (" + group.trials().size() + ")",
        true,
        series);
  }
}

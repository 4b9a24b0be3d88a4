package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import tech.tablesaw.api.Table;

/** Shifted geometric means, and Dolan and Moré's performance profiles. */
final class Rankings {
  private record RankedSolver(RankingGroup group, int solver, double mean, double best) {}

  private Rankings() {}

  static Section section(SavedResults results) {
    List<RankingGroup> all = RankingGroup.in(results);
    List<RankingGroup> shared =
        all.stream().filter(group -> group.solverLabels().size() > 1).toList();
    List<RankingGroup> groups = shared.isEmpty() ? all : shared;
    Table table =
        new Columns<>(groups.stream().flatMap(Rankings::ranked).toList())
            .text("problem", row -> row.group.problem())
            .text("start", row -> row.group.start())
            .text("workloads", row -> row.group.scope())
            .text("solver", row -> row.group.solverLabels().get(row.solver))
            .text(
                "kind",
                row ->
                    row.group.solvers().get(row.solver).exploitsStructure()
                        ? "structured"
                        : "general")
            .whole("instances", row -> row.group.trials().size())
            .whole("failures", row -> (int) row.group.failures(row.solver))
            .text("mean ms", row -> Digits.significant(row.mean))
            .text("over best", Rankings::overBest)
            .table();
    return new Section(
        "Ranking",
        "means",
        List.of(
            "Solvers are ranked by the shifted geometric mean of their times, with a shift of "
                + Units.plain(RankingGroup.SHIFT_MILLIS)
                + " ms. Solvers are ranked only on instances that they all met. The linear network"
                + " is ranked apart.",
            "One failed solve leaves a cell without a time. All its instances then count as"
                + " failures, and at the time limit, even those that the solver got right. Such a"
                + " mean says more of the limit than of the solver, so it gets no ratio.",
            "A Dolan-Moré performance profile gives the share of instances that a solver got right"
                + " within a factor of the quickest."),
        table,
        groups.stream().map(Rankings::profile).toList());
  }

  private static String overBest(RankedSolver row) {
    return row.group.failures(row.solver) > 0
        ? Digits.NONE
        : Digits.significant(row.mean / row.best);
  }

  private static Stream<RankedSolver> ranked(RankingGroup group) {
    double[] means =
        IntStream.range(0, group.solvers().size()).mapToDouble(group::shiftedMean).toArray();
    double best = Arrays.stream(means).filter(Double::isFinite).min().orElse(Double.NaN);
    return IntStream.range(0, means.length)
        .mapToObj(solver -> new RankedSolver(group, solver, means[solver], best))
        .sorted(Comparator.comparingDouble(RankedSolver::mean));
  }

  static Plot profile(RankingGroup group) {
    int solvers = group.solverLabels().size();
    double end =
        1.2
            * IntStream.range(0, solvers)
                .mapToObj(group::ratios)
                .flatMapToDouble(Arrays::stream)
                .reduce(2, Math::max);
    List<Plot.Series> series = new ArrayList<>();
    for (int solver = 0; solver < solvers; solver++) {
      double[] ratios = group.ratios(solver);
      double each = 1.0 / group.trials().size();
      List<Plot.Point> steps = new ArrayList<>(List.of(new Plot.Point(1, 0)));
      for (int i = 0; i < ratios.length; i++) {
        steps.add(new Plot.Point(ratios[i], i * each));
        steps.add(new Plot.Point(ratios[i], (i + 1) * each));
      }
      steps.add(new Plot.Point(end, ratios.length * each));
      series.add(
          new Plot.Series(
              group.solverLabels().get(solver),
              group.solverLabels().get(solver),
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

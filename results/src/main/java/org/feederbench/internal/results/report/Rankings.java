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
  private record Place(League league, int entrant) {}

  private Rankings() {}

  static Section section(Results results) {
    List<League> all = League.in(results);
    List<League> contested = all.stream().filter(league -> league.entrants().size() > 1).toList();
    List<League> leagues = contested.isEmpty() ? all : contested;
    Table table =
        new Columns<>(
                leagues.stream()
                    .flatMap(
                        league ->
                            IntStream.range(0, league.entrants().size())
                                .mapToObj(entrant -> new Place(league, entrant)))
                    .toList())
            .text("problem", place -> place.league.problem())
            .text("start", place -> place.league.start())
            .text("workloads", place -> place.league.scope())
            .text("solver", place -> place.league.entrants().get(place.entrant))
            .whole("instances", place -> place.league.trials().size())
            .whole("failures", place -> (int) place.league.failures(place.entrant))
            .text("mean ms", place -> Digits.significant(place.league.shiftedMean(place.entrant)))
            .text(
                "over best",
                place ->
                    Digits.significant(
                        place.league.shiftedMean(place.entrant) / best(place.league)))
            .table();
    return new Section(
        "Shifted geometric means and performance profiles",
        "means",
        List.of(
            "The shift is "
                + Units.plain(League.SHIFT_MILLIS)
                + " ms. Solvers are ranked only on instances that they all met. Every instance of a"
                + " cell that has no time is a failure, and counts at the time limit.",
            "A Dolan-Moré performance profile gives the share of instances that a solver got right"
                + " within a factor of the quickest."),
        table,
        leagues.stream().map(Rankings::profile).toList());
  }

  private static double best(League league) {
    return IntStream.range(0, league.entrants().size())
        .mapToDouble(league::shiftedMean)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  static Plot profile(League league) {
    int entrants = league.entrants().size();
    double end =
        1.2
            * IntStream.range(0, entrants)
                .mapToObj(league::ratios)
                .flatMapToDouble(Arrays::stream)
                .reduce(2, Math::max);
    List<Plot.Series> series = new ArrayList<>();
    for (int entrant = 0; entrant < entrants; entrant++) {
      double[] ratios = league.ratios(entrant);
      double each = 1.0 / league.trials().size();
      List<Plot.Point> steps = new ArrayList<>(List.of(new Plot.Point(1, 0)));
      for (int i = 0; i < ratios.length; i++) {
        steps.add(new Plot.Point(ratios[i], i * each));
        steps.add(new Plot.Point(ratios[i], (i + 1) * each));
      }
      steps.add(new Plot.Point(end, ratios.length * each));
      series.add(
          new Plot.Series(
              league.entrants().get(entrant), league.entrants().get(entrant), List.of(), steps));
    }
    return new Plot(
        league.problem() + ", " + league.start() + ": performance profile (" + league.scope() + ")",
        "time over the quickest solver's",
        "share of the instances (" + league.trials().size() + ")",
        true,
        series);
  }
}

package org.feederbench.internal.results.report;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;

/** Describes the cells' workloads by their feeder, size, horizon and request rate. */
final class WorkloadWords {
  private final SavedResults results;

  /** The descriptions that fit more than one workload, which then need its name too. */
  private final Set<List<String>> shared;

  WorkloadWords(SavedResults results) {
    this.results = results;
    shared =
        SavedRow.group(results.cells(), WorkloadWords::description).entrySet().stream()
            .filter(
                same ->
                    same.getValue().stream().map(cell -> cell.text("workload")).distinct().count()
                        > 1)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
  }

  private static List<String> description(SavedRow cell) {
    return List.of(
        cell.text("problem"),
        plainName(cell),
        cell.text("buses"),
        cell.text("horizon_steps"),
        rate(cell));
  }

  private static String plainName(SavedRow cell) {
    String source =
        Stream.of(
                cell.text("scenario"),
                cell.text("feeder").replaceFirst("^generated\\d+$", "generated"),
                cell.text("workload"))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    String set = cell.text("library_set");
    return source
        + cell.variantLabel()
        + (cell.number("fleet") > 0 ? ", " + cell.text("fleet") + " cars" : "")
        + (set.isEmpty() || set.equals(source) ? "" : " (set " + set + ")");
  }

  private static String rate(SavedRow cell) {
    double rate = cell.number("request_rate_per_h");
    return Double.isNaN(rate) ? Digits.NONE : Units.plain(Math.rint(100 * rate) / 100);
  }

  private String name(SavedRow cell) {
    return plainName(cell)
        + (shared.contains(description(cell)) ? " [" + cell.text("workload") + "]" : "");
  }

  /** For a sentence or a title. */
  String of(SavedRow cell) {
    return name(cell)
        + (cell.number("buses") > 0
            ? ", " + cell.text("buses") + " buses, " + cell.text("horizon_steps") + " steps"
            : "")
        + (rate(cell).equals(Digits.NONE) ? "" : ", " + rate(cell) + " requests/h");
  }

  /** For one cell of each of some workloads, all on one kind of network. */
  String ofAll(List<SavedRow> cells) {
    if (cells.size() == 1) {
      return of(cells.get(0));
    }
    String sizes =
        Stream.of(
                cells.stream().mapToDouble(cell -> cell.number("buses")).min(),
                cells.stream().mapToDouble(cell -> cell.number("buses")).max())
            .map(OptionalDouble::orElseThrow)
            .filter(Double::isFinite)
            .map(Units::plain)
            .distinct()
            .collect(Collectors.joining(" to "));
    List<String> variants = cells.stream().map(SavedRow::variantLabel).distinct().toList();
    return cells.size()
        + " workloads"
        + (sizes.isEmpty() ? "" : ", " + sizes + " buses")
        + (variants.size() == 1 ? variants.get(0) : cells.get(0).networkLabel());
  }

  static String tolerance(SavedRow cell) {
    return Digits.scientific(cell.number("tolerance")).replace(".0e", "e").replace("e-0", "e-");
  }

  /** Adds the columns that say which problem a row is about. The title has what never varies. */
  <T> Columns<T> addTo(Columns<T> columns, Function<T, SavedRow> cell) {
    columns.text("problem", row -> cell.apply(row).text("problem"));
    if (results.varies("workload")) {
      columns
          .text("workload", row -> name(cell.apply(row)))
          .text("buses", row -> cell.apply(row).text("buses"))
          .text("steps", row -> cell.apply(row).text("horizon_steps"))
          .text("req/h", row -> rate(cell.apply(row)));
    }
    if (results.varies("tolerance")) {
      columns.text("tolerance", row -> tolerance(cell.apply(row)));
    }
    return results.varies("start")
        ? columns.text("start", row -> cell.apply(row).text("start"))
        : columns;
  }
}

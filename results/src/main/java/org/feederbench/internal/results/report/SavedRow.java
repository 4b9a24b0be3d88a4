package org.feederbench.internal.results.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.timing.CellTiming;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.results.output.Digits;

/** A row of a saved table, as text. A column that an older version didn't write reads as empty. */
public record SavedRow(Map<String, String> cells) {
  public static final String PART_SEPARATOR = "; ";

  public String text(String column) {
    return cells.getOrDefault(column, "");
  }

  /** NaN if it is empty. */
  public double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  List<String> key(String... columns) {
    return Stream.of(columns).map(this::text).toList();
  }

  SavedRow with(String column, String value) {
    Map<String, String> changed = new LinkedHashMap<>(cells);
    changed.put(column, value);
    return new SavedRow(changed);
  }

  SavedRow withDefault(String column, String value) {
    return text(column).isEmpty() ? with(column, value) : this;
  }

  boolean isOk() {
    return text("status").equals("ok");
  }

  private boolean isLinear() {
    return text("network").equals("linear");
  }

  /** Whether the solver was put to the test at all. */
  boolean wasTried() {
    return !Set.of(CellTiming.UNAVAILABLE, CellTiming.NO_INSTANCES, CellTiming.NOT_RECORDED)
        .contains(text("status"));
  }

  List<String> parts() {
    return List.of(text("part").split(PART_SEPARATOR, -1));
  }

  /** The same for cells that may be ranked together: the same instances, to the same accuracy. */
  List<String> rankingKey() {
    return key("problem", "workload", "instances_sha256", "tolerance");
  }

  /**
   * The same for cells that may share a mean. Without cones the solvers' order is quite another.
   */
  List<String> meanKey() {
    return List.of(text("problem"), text("start"), text("tolerance"), networkLabel());
  }

  /** Empty for the paper's network, and otherwise after a comma. */
  String networkLabel() {
    return isLinear() ? ", linear" : "";
  }

  /** The solver, with whatever sets this row apart from its others. */
  String solverLabel() {
    return text("solver")
        + (number("threads") > 1 ? ", " + text("threads") + " threads" : "")
        + (text("options").isEmpty() ? "" : ", " + text("options"))
        + (text("run").isEmpty() ? "" : " (" + text("run") + ")");
  }

  /** What the workload has beyond the paper's problems, each part after a comma. */
  String variantLabel() {
    return networkLabel()
        + (text("ratings").equals("true") ? ", rated" : "")
        + (number("pv_share") > 0 ? ", PV " + Units.plain(number("pv_share")) : "")
        + (number("batteries_per_bus") > 0
            ? ", " + Units.plain(number("batteries_per_bus")) + " batteries per bus"
            : "");
  }

  /** Only {@code ipm} has a method made for the feeder's tree, and that needs the cones. */
  boolean exploitsStructure() {
    return text("solver").equals("ipm") && !isLinear();
  }

  /** The mean with its interval, or why there is none. */
  String outcome() {
    return !isOk()
        ? text("status").replace('_', ' ')
        : millis("mean_ms")
            + (text("ci_ms").isEmpty() ? "" : " ± " + millis("ci_ms"))
            + (text("settled").equalsIgnoreCase("false") ? " *" : "");
  }

  Estimate mean() {
    return new Estimate(number("mean_ms"), number("ci_ms"), number("forks"));
  }

  /** A time, with the digits that the mean's interval supports. */
  String millis(String column) {
    return Digits.within(number(column), number("ci_ms"));
  }

  /** Groups in the order in which they first appear. */
  static <K> Map<K, List<SavedRow>> group(List<SavedRow> entries, Function<SavedRow, K> key) {
    return entries.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}

package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.TextTables;
import tech.tablesaw.api.Table;

/** Two runs, cell by cell. */
public final class Comparison {
  /** Whole runs differ by more than the forks within one show, so less than this is no change. */
  private static final double LEAST_CHANGE = 1.1;

  /** An interval that allows more than this factor has not shown that nothing changed. */
  private static final double MOST_UNCHANGED = 1.25;

  private static final String SLOWER = "slower";
  private static final String NOW_FAILS = "now_fails";
  private static final String NO_CHANGE = "no_change";

  private static final String[] NAMES = {"workload", "options", "tolerance"};

  private record Pair(SavedRow old, SavedRow now) {
    boolean isTimed() {
      return old.isOk() && now.isOk();
    }

    /** The factor within which the machine itself may have made the difference. */
    double noise() {
      double drift = now.number("reference_ms") / old.number("reference_ms");
      return LEAST_CHANGE * (drift > 0 ? Math.max(drift, 1 / drift) : 1);
    }
  }

  private final SavedResults old;
  private final SavedResults now;
  private final List<Pair> pairs = new ArrayList<>();
  private final double confidence;

  public Comparison(SavedResults old, SavedResults now) {
    this.old = old;
    this.now = now;
    Map<List<Object>, List<SavedRow>> earlier = SavedRow.group(old.cells(), Comparison::identity);
    SavedRow.group(now.cells(), Comparison::identity)
        .forEach((identity, cells) -> match(earlier.getOrDefault(identity, List.of()), cells));
    // Bonferroni: otherwise a hundred cells would show five changes that aren't there.
    confidence = 1 - 0.05 / Math.max(1, pairs.stream().filter(Pair::isTimed).count());
  }

  private static List<Object> identity(SavedRow cell) {
    return List.of(
        cell.key("problem", "feeder", "scenario", "solver", "start"),
        Stream.of("buses", "horizon_steps", "request_rate_per_h", "threads", "fleet")
            .map(cell::number)
            .toList());
  }

  /** Where several cells are alike in all that, their workloads, options and tolerances decide. */
  private void match(List<SavedRow> earlier, List<SavedRow> later) {
    for (SavedRow cell : later) {
      List<SavedRow> same =
          earlier.size() == 1 && later.size() == 1
              ? earlier
              : earlier.stream().filter(other -> other.key(NAMES).equals(cell.key(NAMES))).toList();
      if (same.size() == 1) {
        pairs.add(new Pair(same.get(0), cell));
      }
    }
  }

  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  public boolean foundSlowDown() {
    return pairs.stream().map(this::verdict).anyMatch(Set.of(SLOWER, NOW_FAILS)::contains);
  }

  private Estimate.Ratio ratio(Pair pair) {
    return pair.now.mean().over(pair.old.mean(), confidence);
  }

  private String verdict(Pair pair) {
    if (!pair.old.wasTried() || !pair.now.wasTried()) {
      return "not_timed";
    }
    if (!pair.isTimed()) {
      return pair.old.isOk() ? NOW_FAILS : pair.now.isOk() ? "now_solves" : "not_timed";
    }
    Estimate.Ratio ratio = ratio(pair);
    if (Double.isNaN(ratio.low())) {
      return "no_interval";
    }
    if (pair.old.mean().equals(pair.now.mean())) {
      // To every digit, so it is one measurement in both folders.
      return NO_CHANGE;
    }
    if (ratio.low() > pair.noise() || ratio.high() < 1 / pair.noise()) {
      return ratio.low() > 1 ? SLOWER : "faster";
    }
    return ratio.high() <= MOST_UNCHANGED && ratio.low() >= 1 / MOST_UNCHANGED
        ? NO_CHANGE
        : "inconclusive";
  }

  public Table full() {
    Columns<Pair> columns = new Columns<>(pairs);
    Stream.of("problem", "feeder", "workload", "solver", "start")
        .forEach(name -> columns.text(name, pair -> pair.now.text(name)));
    Stream.of("buses", "horizon_steps", "threads")
        .forEach(name -> columns.size(name, pair -> (int) pair.now.number(name)));
    return columns
        .number("request_rate_per_h", pair -> pair.now.number("request_rate_per_h"))
        .number("old_ms", pair -> pair.old.number("mean_ms"))
        .number("new_ms", pair -> pair.now.number("mean_ms"))
        .number("ratio", pair -> ratio(pair).value())
        .number("low", pair -> ratio(pair).low())
        .number("high", pair -> ratio(pair).high())
        .number("noise", Pair::noise)
        .text("verdict", this::verdict)
        .table();
  }

  public String terminal() {
    Function<SavedRow, String> time =
        cell -> cell.isOk() ? cell.millis("mean_ms") : cell.text("status");
    Table table =
        new WorkloadWords(now)
            .addTo(new Columns<>(pairs), Pair::now)
            .text("solver", pair -> pair.now.solverLabel())
            .text("old ms", pair -> time.apply(pair.old))
            .text("new ms", pair -> time.apply(pair.now))
            .text("new/old", pair -> ratio(pair).text())
            .text("interval", pair -> ratio(pair).interval())
            .text("noise", pair -> Digits.fixed(pair.noise(), 2))
            .text("verdict", pair -> verdict(pair).replace('_', ' '))
            .table();
    return TextTables.terminal(table)
        + "\n"
        + "The intervals hold together at 95%. 'Slower' and 'faster' need the whole interval beyond"
        + " the noise factor: "
        + Units.plain(LEAST_CHANGE)
        + ", times any change in the machine's own speed.\n'No change' needs it within a factor of "
        + Units.plain(MOST_UNCHANGED)
        + ". Anything else is inconclusive; more forks would narrow it.\n";
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!Set.copyOf(old.machines()).equals(Set.copyOf(now.machines()))) {
      warnings.add(
          "The machines differ, so a change may be theirs. Old: "
              + String.join(" / ", old.machines())
              + ". New: "
              + String.join(" / ", now.machines())
              + ".");
    }
    differing("instances differ", "instances_sha256").ifPresent(warnings::add);
    differing("tolerance, heap or solver options differ", "tolerance", "heap_mb", "options")
        .ifPresent(warnings::add);
    long drifted =
        pairs.stream()
            .filter(pair -> pair.isTimed() && pair.noise() > LEAST_CHANGE * Caveats.DRIFT)
            .count();
    if (drifted > 0) {
      warnings.add(
          "In "
              + drifted
              + " of "
              + pairs.size()
              + " cells the machine ran the reference workload at another speed, which may hide a"
              + " change.");
    }
    long onlyOld = old.cells().size() - pairs.stream().map(Pair::old).distinct().count();
    if (onlyOld > 0 || now.cells().size() > pairs.size()) {
      warnings.add(
          "Left out for want of one match: "
              + onlyOld
              + " old and "
              + (now.cells().size() - pairs.size())
              + " new cells.");
    }
    new Caveats(old).doubts().forEach(doubt -> warnings.add("Old: " + doubt));
    new Caveats(now).doubts().forEach(doubt -> warnings.add("New: " + doubt));
    return warnings;
  }

  private Optional<String> differing(String what, String... columns) {
    List<Pair> unlike =
        pairs.stream()
            .filter(
                pair ->
                    pair.old.wasTried()
                        && pair.now.wasTried()
                        && !pair.old.key(columns).equals(pair.now.key(columns)))
            .toList();
    return unlike.stream()
        .findFirst()
        .map(
            first ->
                "The "
                    + what
                    + " in "
                    + unlike.size()
                    + " of "
                    + pairs.size()
                    + " cells, such as "
                    + first.now.text("cell")
                    + ", so those times are not for the same work.");
  }
}

package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.GENERATION_P;
import static org.feederbench.internal.feeders.tables.ColumnRole.GENERATION_Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.P;
import static org.feederbench.internal.feeders.tables.ColumnRole.POWER_FACTOR;
import static org.feederbench.internal.feeders.tables.ColumnRole.Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.S;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;

/** The loads and generation in a feeder's table: as P and Q, or as P or S with a power factor. */
record TableLoads(FeederTable table, FeederUnits units, FeederKeys keys) {
  static boolean areIn(FeederTable table) {
    return table.has(P) || table.has(Q) || table.has(S);
  }

  /** The columns that give them. */
  List<ColumnRole> roles() {
    return table.has(Q) ? List.of(P, Q) : List.of(table.has(S) && !table.has(P) ? S : P);
  }

  void check() {
    roles().forEach(table::require);
    Optional<Field> key = keys.get("power_factor");
    if (key.isPresent() && (table.has(Q) || table.has(POWER_FACTOR))) {
      throw key.get().error(table.file() + " gives the reactive loads itself; leave this out");
    }
    if (key.isEmpty() && !table.has(Q) && !table.has(POWER_FACTOR)) {
      throw new InputException(
          table.headerPlace(),
          "the column 'q_kvar' is missing, under any name and unit that we know; add it, or "
              + FeederKeys.remedy("power_factor", "PF"));
    }
  }

  boolean isBlank(CsvTable.Row row) {
    return roles().stream().allMatch(role -> table.cell(row, role).isEmpty());
  }

  boolean isLoaded(CsvTable.Row row) {
    return table.cell(row, roles().get(0)).text().matches(".*[1-9].*");
  }

  Power load(CsvTable.Row row, boolean mayBeEmpty) {
    if (table.has(Q)) {
      Faults faults = new Faults();
      Power load =
          new Power(
              faults.or(0.0, () -> power(row, P, mayBeEmpty)),
              faults.or(0.0, () -> power(row, Q, mayBeEmpty)));
      faults.throwIfAny();
      return load;
    }
    double given = power(row, roles().get(0), mayBeEmpty);
    if (given == 0) {
      return Power.NONE;
    }
    double factor =
        keys.get("power_factor")
            .orElseGet(() -> table.cell(row, POWER_FACTOR))
            .number(value -> value >= 0.01 && value <= 1, "from 0.01 to 1");
    double apparent = table.has(P) ? given / factor : given;
    return new Power(apparent * factor, apparent * Math.sqrt(1 - factor * factor));
  }

  Power generation(CsvTable.Row row) {
    return new Power(power(row, GENERATION_P, true), power(row, GENERATION_Q, true));
  }

  private double power(CsvTable.Row row, ColumnRole role, boolean mayBeEmpty) {
    Field cell = table.cell(row, role);
    boolean none = cell.isEmpty() ? mayBeEmpty : FeederTable.isNothing(cell) || cell.number() == 0;
    return none ? 0 : cell.number() / units.perMegawatt(table, role);
  }
}

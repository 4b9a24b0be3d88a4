package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.BUS;
import static org.feederbench.internal.feeders.tables.ColumnRole.ENDS;
import static org.feederbench.internal.feeders.tables.ColumnRole.FACTOR;
import static org.feederbench.internal.feeders.tables.ColumnRole.FROM;
import static org.feederbench.internal.feeders.tables.ColumnRole.LABEL;
import static org.feederbench.internal.feeders.tables.ColumnRole.P;
import static org.feederbench.internal.feeders.tables.ColumnRole.Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.R;
import static org.feederbench.internal.feeders.tables.ColumnRole.TO;
import static org.feederbench.internal.feeders.tables.ColumnRole.UNMODELLED;
import static org.feederbench.internal.feeders.tables.ColumnRole.X;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.HeaderWords;

/** The role of each column of a feeder's table, and the unit in its name. */
final class TableColumns {
  private final CsvTable table;
  private final FeederKeys keys;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final Map<Integer, String> units = new HashMap<>();
  private final Map<Integer, ColumnRole> neutral = new LinkedHashMap<>();
  private final Faults faults = new Faults();

  TableColumns(CsvTable table, List<ColumnRole> roles, FeederKeys keys) {
    this.table = table;
    this.keys = keys;
    for (int column = 0; column < table.names().size(); column++) {
      HeaderWords name = HeaderWords.of(table.names().get(column));
      for (ColumnRole role : roles) {
        Optional<String> unit = role.unitIn(name);
        if (unit.isPresent()) {
          units.put(column, unit.get());
          assign(role, column);
          break;
        }
      }
    }
    if (!has(BUS) && has(LABEL)) {
      columns.put(BUS, of(LABEL));
    }
    if (has(FROM) && !has(TO) && has(BUS)) {
      // Each row is a bus, with the line from its parent.
      columns.put(TO, of(BUS));
      columns.remove(BUS);
    }
    if (has(FROM) || has(TO)) {
      columns.remove(ENDS);
    }
  }

  private void assign(ColumnRole role, int column) {
    if (role == UNMODELLED || role == FACTOR) {
      neutral.put(column, role);
    } else if (!has(role)) {
      columns.put(role, column);
    } else if (role != LABEL && role != ENDS) {
      chooseByUnit(role, column);
    }
  }

  /** A table may give a figure twice, as in ohms and in per unit. */
  private void chooseByUnit(ColumnRole role, int other) {
    String key = role == R || role == X ? "impedance" : role == P || role == Q ? "power" : "";
    List<Integer> chosen =
        Stream.of(of(role), other)
            .filter(column -> keys.get(key).filter(given -> isIn(column, given)).isPresent())
            .toList();
    if (chosen.size() == 1) {
      columns.put(role, chosen.get(0));
      return;
    }
    faults.add(
        table.headerPlace(),
        "the column '"
            + role.usualName
            + "' is repeated: both '"
            + table.names().get(of(role))
            + "' and '"
            + table.names().get(other)
            + "' could be it; remove or rename one"
            + (key.isEmpty() || unit(role).equals(units.get(other))
                ? ""
                : ", or " + FeederKeys.remedy(key, "UNIT")));
  }

  private boolean isIn(int column, Field unit) {
    return units
        .getOrDefault(column, "")
        .replace("var", "w")
        .replace("ohms", "ohm")
        .replace("ohmper", "ohm")
        .equalsIgnoreCase(unit.text().replace("/", ""));
  }

  CsvTable table() {
    return table;
  }

  /** Those of the header. */
  Faults faults() {
    return faults;
  }

  /** The columns that must have no effect. */
  Map<Integer, ColumnRole> neutral() {
    return neutral;
  }

  boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  int of(ColumnRole role) {
    return Objects.requireNonNull(columns.get(role));
  }

  /** Empty if the name gives none. */
  String unit(ColumnRole role) {
    return has(role) ? units.getOrDefault(of(role), "") : "";
  }
}

package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.B;
import static org.feederbench.internal.feeders.tables.ColumnRole.BASE_KV;
import static org.feederbench.internal.feeders.tables.ColumnRole.BUS;
import static org.feederbench.internal.feeders.tables.ColumnRole.CLOSED;
import static org.feederbench.internal.feeders.tables.ColumnRole.FACTOR;
import static org.feederbench.internal.feeders.tables.ColumnRole.FROM;
import static org.feederbench.internal.feeders.tables.ColumnRole.GENERATION_P;
import static org.feederbench.internal.feeders.tables.ColumnRole.GENERATION_Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.LABEL;
import static org.feederbench.internal.feeders.tables.ColumnRole.LENGTH;
import static org.feederbench.internal.feeders.tables.ColumnRole.OPEN;
import static org.feederbench.internal.feeders.tables.ColumnRole.P;
import static org.feederbench.internal.feeders.tables.ColumnRole.Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.R;
import static org.feederbench.internal.feeders.tables.ColumnRole.RATING;
import static org.feederbench.internal.feeders.tables.ColumnRole.TO;
import static org.feederbench.internal.feeders.tables.ColumnRole.TYPE;
import static org.feederbench.internal.feeders.tables.ColumnRole.UNMODELLED;
import static org.feederbench.internal.feeders.tables.ColumnRole.VOLTAGE;
import static org.feederbench.internal.feeders.tables.ColumnRole.X;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.OwnTable;
import org.feederbench.internal.feeders.text.TableFile;
import org.feederbench.internal.feeders.text.TableHeader;
import org.feederbench.internal.feeders.text.TableText;

/** A table of lines or of buses, with the role of each column. */
final class FeederTable {
  private static final List<ColumnRole> OF_LINES =
      List.of(
          FROM, TO, R, X, B, LENGTH, RATING, CLOSED, OPEN, BUS, P, Q, BASE_KV, UNMODELLED, FACTOR);
  private static final List<ColumnRole> OF_BUSES =
      List.of(
          BUS,
          LABEL,
          P,
          Q,
          GENERATION_P,
          GENERATION_Q,
          BASE_KV,
          VOLTAGE,
          TYPE,
          CLOSED,
          UNMODELLED,
          FACTOR);
  private static final Pattern FREE_TEXT = Pattern.compile("|(note|comment|remark|description)s?");
  private static final Pattern NOTHING = Pattern.compile("|[-–—]+");
  private static final Pattern SUM = Pattern.compile("(?i)(total|sum)\\b.*");

  private final CsvTable table;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final Map<ColumnRole, String> units = new EnumMap<>(ColumnRole.class);
  private final Set<Integer> used = new HashSet<>();
  private final List<CsvTable.Row> rows = new ArrayList<>();
  private final boolean ownLayout;

  private FeederTable(
      TableText source, List<ColumnRole> roles, List<ColumnRole> required, int limit, String what) {
    String header = required.stream().map(role -> role.usualName).collect(Collectors.joining(","));
    TableHeader heading =
        TableHeader.naming(
                name -> hasARole(name, roles),
                source.name(),
                source.text())
            .orElseThrow(
                () ->
                    new InputException(
                        source.name(),
                        source.text().isBlank()
                            ? "the file is empty; it needs the header " + header
                            : "no row at the top is a header such as " + header));
    table = new CsvTable(source, heading, CsvTable.Kind.PRINTED);
    Limits.check(table.size(), limit, what, file());
    ownLayout = required.stream().allMatch(role -> table.keys().contains(role.usualName));
    Faults faults = new Faults();
    Map<Integer, ColumnRole> neutral = assign(roles, faults);
    required.forEach(role -> faults.check(() -> require(role)));
    faults.throwIfAny();
    int firstNamed = (int) table.names().stream().takeWhile(String::isEmpty).count();
    table.forEach(
        row -> {
          if (ownLayout || !isFooter(row, required)) {
            faults.check(() -> row.requireHeadings(firstNamed));
            neutral.forEach(
                (column, role) -> faults.check(() -> requireNeutral(row.get(column), role)));
            rows.add(row);
          }
        });
    faults.throwIfAny();
    OwnTable.noteAssumedPoint(
        table,
        rows,
        Stream.of(R, X, P, Q, BASE_KV, RATING).filter(this::has).map(this::column).toList());
  }

  static FeederTable ofLines(TableFile file) {
    return new FeederTable(
        file.read(FeederTable::hasLines, Set.of("line", "branch", "branches")),
        OF_LINES,
        List.of(FROM, TO, R, X),
        Limits.ELEMENTS,
        "lines");
  }

  static FeederTable ofBuses(TableFile file) {
    return new FeederTable(
        file.read(FeederTable::hasBuses, Set.of("bus", "buses", "node", "load")),
        OF_BUSES,
        List.of(BUS, P, Q),
        Limits.BUSES,
        "buses");
  }

  static boolean hasLines(TableText text) {
    return TableHeader.hasLine(text.text(), cells -> isLineHeader(words(cells)));
  }

  static boolean hasBuses(TableText text) {
    return !hasLines(text)
        && TableHeader.hasLine(
            text.text(), cells -> BUS.isIn(words(cells)) || LABEL.isIn(words(cells)))
        && TableHeader.hasLine(
            text.text(),
            cells ->
                P.isIn(words(cells)) && Q.isIn(words(cells))
                    || (BUS.isIn(words(cells))
                        && cells.stream()
                            .anyMatch(cell -> cell.matches("(?i)load.*|.*[( ]kw\\)?"))));
  }

  private static boolean hasARole(String cell, List<ColumnRole> roles) {
List<HeaderWords> name = words(List.of(cell));
return roles.stream().anyMatch(role -> role.isIn(name));
}

private static boolean isLineHeader(List<HeaderWords> names) {
    return FROM.isIn(names) && TO.isIn(names);
  }

  private static List<HeaderWords> words(List<String> cells) {
    return cells.stream().filter(cell -> !DecimalMark.isNumber(cell)).map(HeaderWords::of).toList();
  }

  /** Returns the columns that must have no effect. */
  private Map<Integer, ColumnRole> assign(List<ColumnRole> roles, Faults faults) {
    Map<Integer, ColumnRole> neutral = new LinkedHashMap<>();
    for (int column = 0; column < table.names().size(); column++) {
      HeaderWords name = HeaderWords.of(table.names().get(column));
      ColumnRole role =
          roles.stream().filter(any -> any.unitIn(name).isPresent()).findFirst().orElse(null);
      if (role == UNMODELLED || role == FACTOR) {
        neutral.put(column, role);
        used.add(column);
      } else if (role != null && !has(role)) {
        columns.put(role, column);
        units.put(role, role.unitIn(name).orElseThrow());
      } else if (role != null && role != LABEL) {
        faults.add(
            table.headerPlace(),
            "the column '"
                + role.usualName
                + "' is repeated: both '"
                + name(role)
                + "' and '"
                + table.names().get(column)
                + "' could be it; remove or rename one");
      }
    }
    if (!has(BUS) && has(LABEL)) {
      columns.put(BUS, column(LABEL));
    }
    return neutral;
  }

  void require(ColumnRole role) {
    if (!has(role)) {
      throw new InputException(
          table.headerPlace(),
          "the column '"
              + role.usualName
              + "' is missing, under any name and unit that we know; rename it so. There are "
              + Notes.quoted(table.names()));
    }
  }

  /** A sum or a footnote below a printed table. */
  private boolean isFooter(CsvTable.Row row, List<ColumnRole> required) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    boolean incomplete = required.stream().anyMatch(role -> row.text(column(role)).isEmpty());
    return (SUM.matcher(cells.get(0)).matches() && (incomplete || !has(FROM)))
        || (cells.size() == 1 && cells.get(0).contains(" "));
  }

  private static void requireNeutral(Field cell, ColumnRole role) {
    if (isNothing(cell)) {
      return;
    }
    double value = cell.number();
    if (value != 0 && !(role == FACTOR && (value == 1 || value == 100))) {
      throw cell.error(
          "'"
              + cell.text()
              + "' would change the power flow, and a feeder's tables have no taps, shunts or"
              + " voltage-dependent loads; use a MATPOWER or pandapower file, or remove the column"
              + " to do without");
    }
  }

  static boolean isNothing(Field cell) {
    return NOTHING.matcher(cell.text()).matches();
  }

  /** Whether its columns have the names that we write, and so keep our rules. */
  boolean isOwnLayout() {
    return ownLayout;
  }

  String file() {
    return table.file();
  }

  String headerPlace() {
    return table.headerPlace();
  }

  List<CsvTable.Row> rows() {
    return rows;
  }

  boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  String name(ColumnRole role) {
    return table.names().get(column(role));
  }

  /** As the column's name gives it; empty if it doesn't. */
  String unit(ColumnRole role) {
    return units.getOrDefault(role, "");
  }

  /** Empty if there is no such column. */
  Field cell(CsvTable.Row row, ColumnRole role) {
    if (!has(role)) {
      return new Field(row.place(), "");
    }
    used.add(column(role));
    return row.get(column(role));
  }

  /** After the reading, so that the user knows what had no effect. */
  void noteUnused() {
    List<String> unused =
        IntStream.range(0, table.names().size())
            .filter(
                column ->
                    !used.contains(column)
                        && !FREE_TEXT.matcher(table.keys().get(column)).matches())
            .mapToObj(table.names()::get)
            .toList();
    if (!unused.isEmpty()) {
      Notes.add(file(), "these columns are not used: " + Notes.quoted(unused));
    }
  }

  private int column(ColumnRole role) {
    return Objects.requireNonNull(columns.get(role));
  }
}

package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.B;
import static org.feederbench.internal.feeders.tables.ColumnRole.BASE_KV;
import static org.feederbench.internal.feeders.tables.ColumnRole.BUS;
import static org.feederbench.internal.feeders.tables.ColumnRole.CLOSED;
import static org.feederbench.internal.feeders.tables.ColumnRole.ENDS;
import static org.feederbench.internal.feeders.tables.ColumnRole.FACTOR;
import static org.feederbench.internal.feeders.tables.ColumnRole.FROM;
import static org.feederbench.internal.feeders.tables.ColumnRole.GENERATION_P;
import static org.feederbench.internal.feeders.tables.ColumnRole.GENERATION_Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.LABEL;
import static org.feederbench.internal.feeders.tables.ColumnRole.LENGTH;
import static org.feederbench.internal.feeders.tables.ColumnRole.OPEN;
import static org.feederbench.internal.feeders.tables.ColumnRole.P;
import static org.feederbench.internal.feeders.tables.ColumnRole.POWER_FACTOR;
import static org.feederbench.internal.feeders.tables.ColumnRole.Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.R;
import static org.feederbench.internal.feeders.tables.ColumnRole.RATING;
import static org.feederbench.internal.feeders.tables.ColumnRole.S;
import static org.feederbench.internal.feeders.tables.ColumnRole.TO;
import static org.feederbench.internal.feeders.tables.ColumnRole.TYPE;
import static org.feederbench.internal.feeders.tables.ColumnRole.UNMODELLED;
import static org.feederbench.internal.feeders.tables.ColumnRole.VOLTAGE;
import static org.feederbench.internal.feeders.tables.ColumnRole.X;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.OwnTable;
import org.feederbench.internal.feeders.text.TableFile;
import org.feederbench.internal.feeders.text.TableHeader;
import org.feederbench.internal.feeders.text.TableText;

/** A table of lines or of buses, with the role of each column. */
final class FeederTable {
  private static final List<ColumnRole> OF_LINES =
      List.of(
          FROM,
          TO,
          ENDS,
          R,
          X,
          B,
          LENGTH,
          RATING,
          CLOSED,
          OPEN,
          BUS,
          P,
          Q,
          S,
          POWER_FACTOR,
          GENERATION_P,
          GENERATION_Q,
          BASE_KV,
          UNMODELLED,
          FACTOR);
  private static final List<ColumnRole> OF_BUSES =
      List.of(
          BUS,
          LABEL,
          P,
          Q,
          S,
          POWER_FACTOR,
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

  private static final Pattern TIE =
      Pattern.compile("(?i)(tie([ -]?(line|switch|branch)(e?s)?)?|normally open)[:*]*");
  private static final Pattern BOTH_ENDS = Pattern.compile("(\\w++) ?(?:[-–—→]|->|to) ?(\\w++)");

  private final CsvTable table;
  private final TableColumns columns;
  private final Set<Integer> used = new HashSet<>();
  private final List<CsvTable.Row> rows = new ArrayList<>();
  private final boolean ownLayout;
  private final String columnsKey;
  private long tiesFrom = Long.MAX_VALUE;

  private FeederTable(
      TableText text, List<ColumnRole> roles, List<ColumnRole> required, FeederKeys keys) {
    boolean ofLines = roles.contains(FROM);
    columnsKey = ofLines ? "columns" : "bus_columns";
    TableText spaced = PrintedText.withoutSpaces(text);
    TableText source =
        keys.get(columnsKey).map(names -> PrintedText.named(spaced, names)).orElse(spaced);
    columns = header(source, roles, required, keys);
    table = columns.table();
    Limits.check(
        table.size(),
        ofLines ? Limits.ELEMENTS : Limits.BUSES,
        ofLines ? "lines" : "buses",
        file());
    ownLayout = keys.get(columnsKey).isEmpty() && hasOwnColumns(ofLines, required);
    Faults faults = columns.faults();
    required.forEach(role -> faults.check(() -> require(role)));
    faults.throwIfAny();
    used.addAll(columns.neutral().keySet());
    int firstNamed = (int) table.names().stream().takeWhile(String::isEmpty).count();
    table.forEach(
        row -> {
          if ((ownLayout && !ofLines) || !isFooter(row, required)) {
            faults.check(() -> row.requireHeadings(firstNamed));
            columns
                .neutral()
                .forEach(
                    (column, role) -> faults.check(() -> requireNeutral(row.get(column), role)));
            rows.add(row);
          } else if (row.cells().stream().anyMatch(TIE.asMatchPredicate())) {
            tiesFrom = Math.min(tiesFrom, row.number());
          }
        });
    faults.throwIfAny();
    if (rows.isEmpty() && !ownLayout) {
      throw new InputException(file(), "there are no rows below the header");
    }
    if (columns.has(ENDS) && !rows.isEmpty()) {
      // If it only numbers the lines, that is said once.
      cell(rows.get(0), FROM);
    }
    OwnTable.noteAssumedPoint(
        table,
        rows,
        Stream.of(R, X, P, Q, S, BASE_KV, RATING).filter(this::has).map(columns::of).toList());
  }

  private boolean hasOwnColumns(boolean ofLines, List<ColumnRole> required) {
    return (ofLines ? !TableLoads.areIn(this) : has(BASE_KV))
        && (ofLines ? required : List.of(BUS, P, Q))
            .stream().allMatch(role -> table.keys().contains(role.usualName));
  }

  /**
   * The line with the most names that we know, or the one above it if they form a header together.
   */
  private TableColumns header(
      TableText source, List<ColumnRole> roles, List<ColumnRole> required, FeederKeys keys) {
    String usual = roles.contains(FROM) ? "from,to,r_ohm,x_ohm" : "bus,p_kw,q_kvar";
    TableHeader heading =
        TableHeader.naming(
                name -> FeederHeaders.hasARole(name, roles), source.name(), source.text())
            .orElseThrow(
                () ->
                    new InputException(
                        source.name(),
                        source.text().isBlank()
                            ? "the file is empty; it needs the header " + usual
                            : "no row at the top is a header such as "
                                + usual
                                + "; add one, or "
                                + namesRemedy()));
    Function<TableHeader, TableColumns> under =
        line -> new TableColumns(new CsvTable(source, line, CsvTable.Kind.PRINTED), roles, keys);
    Predicate<TableColumns> complete = found -> required.stream().allMatch(found::has);
    TableColumns found = under.apply(heading);
    return complete.test(found)
        ? found
        : heading
            .lineAbove(source.text())
            .flatMap(line -> new Faults().attempt(() -> under.apply(line)))
            .filter(complete)
            .orElse(found);
  }

  String namesRemedy() {
    return "name the columns in order: "
        + FeederKeys.remedy(
            columnsKey, columnsKey.equals("columns") ? "no,from,to,r,x,p,q" : "bus,p,q");
  }

  static FeederTable ofLines(TableFile file, FeederKeys keys) {
    TableText text = file.read(FeederHeaders::hasLines, Set.of("line", "branch", "branches"));
    if (keys.get("columns").isEmpty()
        && FeederHeaders.hasBuses(text)
        && !FeederHeaders.hasImpedances(text)) {
      throw new InputException(
          text.name(),
          "this is a table of buses; name the table of lines, or the folder that has both");
    }
    return new FeederTable(text, OF_LINES, List.of(FROM, TO, R, X), keys);
  }

  static FeederTable ofBuses(TableFile file, FeederKeys keys) {
    return new FeederTable(
        file.read(FeederHeaders::hasBuses, Set.of("bus", "buses", "node", "load")),
        OF_BUSES,
        List.of(BUS),
        keys);
  }

  void require(ColumnRole role) {
    if (!has(role)) {
      throw new InputException(
          table.headerPlace(),
          "the column '"
              + role.usualName
              + "' is missing, under any name and unit that we know; rename it so, or "
              + namesRemedy()
              + ". There are "
              + Notes.quoted(table.names()));
    }
  }

  /** A sum or a footnote below a printed table. */
  private boolean isFooter(CsvTable.Row row, List<ColumnRole> required) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    boolean incomplete =
        required.stream()
            .filter(columns::has)
            .anyMatch(role -> row.text(columns.of(role)).isEmpty());
    return (SUM.matcher(cells.get(0)).matches() && (incomplete || !has(FROM)))
        || (cells.size() == 1 && cells.get(0).matches(".*\\p{L}{3}.* .*|.* .*\\p{L}{3}.*"));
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
    return columns.has(role) || ((role == FROM || role == TO) && columns.has(ENDS));
  }

  String name(ColumnRole role) {
    return table.names().get(columns.of(role));
  }

  /** As the column's name gives it; empty if it doesn't. */
  String unit(ColumnRole role) {
    return columns.unit(role);
  }

  /** Empty if there is no such column. */
  Field cell(CsvTable.Row row, ColumnRole role) {
    if (!has(role)) {
      return new Field(row.place(), "");
    }
    boolean shared = !columns.has(role);
    int column = columns.of(shared ? ENDS : role);
    used.add(column);
    Field cell = row.get(column);
    if (!shared) {
      return cell;
    }
    Matcher ends = BOTH_ENDS.matcher(cell.text());
    if (!ends.matches()) {
      throw cell.error(
          "'"
              + cell.text()
              + "' is not a line's two ends, such as 1-2, and we know no columns 'from' and 'to';"
              + " rename them so, or "
              + namesRemedy());
    }
    return new Field(cell.place(), ends.group(role == FROM ? 1 : 2));
  }

  /** By a subheading above its row, or a cell in it. */
  boolean isCalledATie(CsvTable.Row row) {
    // In our own layout, such a cell is a note.
    return row.number() > tiesFrom
        || (!ownLayout
            && IntStream.range(0, row.cells().size())
                .anyMatch(i -> TIE.matcher(row.text(i)).matches() && !isAnEnd(i)));
  }

  private boolean isAnEnd(int column) {
    return Stream.of(FROM, TO).anyMatch(role -> columns.has(role) && columns.of(role) == column);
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
}

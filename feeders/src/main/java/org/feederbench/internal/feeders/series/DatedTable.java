package org.feederbench.internal.feeders.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.TableFile;
import org.feederbench.internal.feeders.text.TableHeader;
import org.feederbench.internal.feeders.text.TableText;
import org.feederbench.internal.feeders.text.YamlTree;

/** Someone else's table with dates in it, and the keys of a scenario that say how to read it. */
final class DatedTable {
  static final List<String> KEYS =
      List.of("file", "sheet", "start", "time_zone", "dates", "decimal", "where", "unit");

  private static final int SAMPLE = 200;
  private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-–—]|#?n/?a|n/e|nan|null|none");

  private final CsvTable table;
  private final YamlTree keys;
  private final RunCalendar scenario;
  private final KnownLayout layout;
  private final List<HeaderWords> words;
  private final Map<Integer, String> wanted = new HashMap<>();
  private final List<CsvTable.Row> sample = new ArrayList<>();

  /**
   * @param known names by which to know the header, should there be no dates below it
   * @param contents words by which to know its sheet
   */
  DatedTable(
      Path path,
      YamlTree keys,
      RunCalendar scenario,
      Predicate<String> known,
      Set<String> contents) {
    Function<TableText, Optional<TableHeader>> header =
        source ->
            TableHeader.aboveDates(source.text())
                .or(() -> TableHeader.naming(known, source.name(), source.text()));
    TableText source =
        new TableFile(path, keys.field("sheet"))
            .read(sheet -> header.apply(sheet).isPresent(), contents);
    table =
        new CsvTable(
            source, header.apply(source).orElseThrow(() -> noHeader(source)), CsvTable.Kind.DATED);
    this.keys = keys;
    this.scenario = scenario;
    layout = KnownLayout.of(table);
    words = table.names().stream().map(HeaderWords::of).toList();
    if (!keys.get("decimal").isEmpty()) {
      table.useMark(
          keys.field("decimal").oneOf(List.of("point", "comma")).equals("point")
              ? DecimalMark.POINT
              : DecimalMark.COMMA);
    }
    column(Fact.ROW_KIND).ifPresent(column -> wanted.put(column, "D"));
    keys.get("where")
        .entries()
        .forEach(
            (name, value) ->
                wanted.put(
                    column(new Field(value.asField().place(), name)), value.asField().text()));
    forEach(
        row -> {
          if (sample.size() < SAMPLE) {
            sample.add(row);
          }
        });
    if (sample.isEmpty()) {
      throw new InputException(
          file(),
          "there are no rows below the header"
              + (wanted.isEmpty() ? "" : " with the values under 'where'"));
    }
  }

  private static InputException noHeader(TableText source) {
    List<String> lines =
        source
            .text()
            .lines()
            .filter(line -> !line.isBlank())
            .limit(2)
            .map(line -> line.substring(0, Math.min(line.length(), 200)))
            .toList();
    return new InputException(
        source.name(),
        "there is no header with rows of dates and numbers below it; write dates like 2024-03-31"
            + " 17:30"
            + (lines.isEmpty() ? "" : ". It begins " + Notes.quoted(lines)));
  }

  CsvTable table() {
    return table;
  }

  String file() {
    return table.file();
  }

  YamlTree keys() {
    return keys;
  }

  RunCalendar scenario() {
    return scenario;
  }

  KnownLayout layout() {
    return layout;
  }

  /** The first rows. */
  List<CsvTable.Row> sample() {
    return sample;
  }

  String name(int column) {
    return table.names().get(column);
  }

  HeaderWords words(int column) {
    return words.get(column);
  }

  static boolean hasNoValue(String cell) {
    return NO_VALUE.matcher(cell).matches();
  }

  void forEach(Consumer<CsvTable.Row> reader) {
    table.forEach(
        row -> {
          if (wanted.entrySet().stream()
              .allMatch(value -> row.text(value.getKey()).equals(value.getValue()))) {
            reader.accept(row);
          }
        });
  }

  /** Whether any of the first rows has such a cell in this column. */
  boolean holds(int column, Predicate<String> kind) {
    return sample.stream().anyMatch(row -> kind.test(row.text(column)));
  }

  /** The different values in a column of the first rows. */
  List<String> firstValues(int column) {
    return sample.stream()
        .map(row -> row.text(column))
        .filter(cell -> !hasNoValue(cell))
        .distinct()
        .toList();
  }

  List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, words.size()).filter(test).boxed().toList();
  }

  /** The column of which the layout knows this. */
  Optional<Integer> column(Fact fact) {
    return columns(i -> is(i, fact)).stream().findFirst();
  }

  boolean is(int column, Fact fact) {
    return layout.fact(fact).filter(words(column).joined()::matches).isPresent();
  }

  /** The column of this name, or else the only one that begins with these words, or has them. */
  int column(Field name) {
    String key = TableHeader.key(name.required());
    List<IntPredicate> tests =
        List.of(
            i -> name(i).equals(name.text()),
            i -> table.keys().get(i).equals(key),
            i -> table.keys().get(i).startsWith(key + "_"),
            i -> ("_" + table.keys().get(i) + "_").contains("_" + key + "_"));
    for (IntPredicate test : tests) {
      List<Integer> found = columns(test);
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw name.error(
            "'" + name.text() + "' fits several columns of " + file() + ": " + names(found));
      }
    }
    throw name.error(file() + " has no column '" + name.text() + "'; it has " + allNames());
  }

  String names(List<Integer> columns) {
    return Notes.quoted(columns.stream().map(this::name).toList());
  }

  String allNames() {
    return Notes.quoted(table.names());
  }

  /** Each column's name with its first value, for a message. */
  String examples() {
    return Notes.some(
        columns(i -> !name(i).isEmpty()).stream().map(this::withExample).toList(), 40);
  }

  private String withExample(int column) {
    return "'"
        + name(column)
        + "'"
        + firstValues(column).stream()
            .findFirst()
            .map(cell -> " (" + cell.substring(0, Math.min(30, cell.length())) + ")")
            .orElse("");
  }
}

package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.TYPE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;

/** Finds the substation in a feeder's tables, or asks for it. */
final class SourceBus {
  private static final Pattern SOURCE =
      Pattern.compile("(?i)slack.*|swing.*|ref.*|source|substation|true|yes");

  private SourceBus() {}

  /**
   * The rows that a column of types marks as sources. Programs number the types in different ways,
   * so a number marks a source only if it is the odd one out.
   *
   * @param unlikely whether a row has all the signs of an ordinary bus
   */
  static List<CsvTable.Row> byType(FeederTable buses, Predicate<CsvTable.Row> unlikely) {
    if (!buses.has(TYPE)) {
      return List.of();
    }
    Map<String, List<CsvTable.Row>> byType =
        buses.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> buses.cell(row, TYPE).withoutZeroFraction(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (byType.keySet().stream().allMatch(DecimalMark::isNumber)) {
      List<List<CsvTable.Row>> single =
          byType.values().stream().filter(rows -> rows.size() == 1).toList();
      if (byType.size() > 2
          || (byType.size() == 2 && single.stream().allMatch(rows -> unlikely.test(rows.get(0))))) {
        throw new InputException(
            buses.headerPlace(),
            "'"
                + buses.name(TYPE)
                + "' has the types "
                + Notes.quoted(List.copyOf(byType.keySet()))
                + ", so there may be several sources, or buses that control their voltage. Use a"
                + " MATPOWER file; or if all others are loads, "
                + FeederKeys.remedy("source", "BUS"));
      }
      return byType.size() == 2 && single.size() == 1 ? single.get(0) : List.of();
    }
    for (CsvTable.Row row : buses.rows()) {
      Field type = buses.cell(row, TYPE);
      if (type.text().matches("(?i)pv( bus)?|gen(erator)?")) {
        throw type.error(
            "a '"
                + type.text()
                + "' bus controls its voltage, which the model can't; make it a load with a fixed P"
                + " and Q");
      }
    }
    return buses.rows().stream()
        .filter(row -> SOURCE.matcher(buses.cell(row, TYPE).text()).matches())
        .toList();
  }

  /**
   * By the usual signs, where they agree: a substation is listed first or not at all, has no load,
   * and is the one bus at which no line ends.
   *
   * @param roots the buses at which no closed line ends
   * @param listed the number of buses in the table of buses, which come first
   */
  static OptionalInt bySigns(List<Integer> roots, int listed, IntPredicate loaded) {
    if (roots.size() == 1) {
      int root = roots.get(0);
      if (root == 0 || root >= listed || (!loaded.test(root) && loaded.test(0))) {
        return OptionalInt.of(root);
      }
    }
    boolean rival =
        roots.stream()
            .anyMatch(root -> root >= listed || (roots.size() == 1 && !loaded.test(root)));
    return listed > 0 && !loaded.test(0) && !rival ? OptionalInt.of(0) : OptionalInt.empty();
  }
}

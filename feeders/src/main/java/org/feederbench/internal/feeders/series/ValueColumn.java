package org.feederbench.internal.feeders.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;
import org.feederbench.internal.feeders.text.YamlTree;

/** Finds the column of a series: the one that is named, the only one, or one whose name says so. */
record ValueColumn(String quantity, DatedTable table, TimeColumn times) {
  static Set<String> wordsFor(String quantity) {
    return switch (quantity) {
      case "price" -> Vocabulary.PRICE;
      case "load" -> Vocabulary.LOAD;
      default -> Vocabulary.PV;
    };
  }

  /** The columns that hold numbers. */
  List<Integer> numeric() {
    List<Integer> others = table.columns(i -> !times.uses(i) && !table.name(i).isEmpty());
    boolean anyPlain = others.stream().anyMatch(i -> table.holds(i, DecimalMark::isNumber));
    return others.stream()
        .filter(
            i ->
                table.holds(i, DecimalMark::isNumber)
                    || (quantity.equals("price")
                        && (!anyPlain || table.words(i).hasAny(Vocabulary.PRICE))
                        && table.holds(i, PriceCell::hasUnit)))
        .toList();
  }

  int find() {
    YamlTree key = table.keys().get("column");
    if (!key.isEmpty()) {
      return table.column(key.asField());
    }
    List<Integer> numeric = numeric();
    return (numeric.size() == 1 && !isSomethingElse(numeric.get(0))
            ? Optional.of(numeric.get(0))
            : named(numeric))
        .orElseThrow(
            () ->
                table
                    .keys()
                    .error(
                        "say with 'column' which column of "
                            + table.file()
                            + " is the "
                            + quantity
                            + ": "
                            + (numeric.isEmpty()
                                ? "none has plain numbers in its first rows, among "
                                    + table.examples()
                                : table.names(numeric))));
  }

  private boolean isSomethingElse(int column) {
    HeaderWords words = table.words(column);
    return quantity.equals("price")
        && !words.hasAny(Vocabulary.PRICE)
        && PriceUnit.in(table.name(column)).money().isEmpty()
        && (words.hasAny(Vocabulary.LOAD)
            || (words.hasAny(Set.of("kw", "mw", "gw")) && !table.name(column).contains("/")));
  }

  /** The first test that any column passes decides, and only if just one does. */
  private Optional<Integer> named(List<Integer> numeric) {
    List<Integer> candidates =
        numeric.stream().filter(i -> !table.words(i).hasAny(Vocabulary.LABEL)).toList();
    List<Predicate<Integer>> tests =
        quantity.equals("price")
            ? List.of(
                i -> table.is(i, Fact.PRICE),
                i -> table.words(i).list().equals(List.of("price")),
                i ->
                    isWholePrice(i, candidates)
                        && table.words(i).has("price")
                        && !hasLmp(candidates),
                i -> isWholePrice(i, candidates) && table.words(i).hasAny(Vocabulary.PRICE),
                i -> isWholePrice(i, candidates) && PriceUnit.in(table.name(i)).isWhole())
            : List.of(
                i -> table.words(i).has(quantity), i -> table.words(i).hasAny(wordsFor(quantity)));
    return tests.stream()
        .map(test -> candidates.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0));
  }

  private boolean hasLmp(List<Integer> columns) {
    return columns.stream()
        .anyMatch(
            i ->
                table.words(i).hasAny(Set.of("lmp", "lbmp", "rrp", "total"))
                    && table.words(i).hasAny(Vocabulary.PRICE));
  }

  /** An "energy price" is a part where the other parts, or their sum, stand beside it. */
  private boolean isWholePrice(int column, List<Integer> columns) {
    HeaderWords words = table.words(column);
    return !words.hasAny(Vocabulary.PRICE_PART)
        && !(words.has("energy")
            && (hasLmp(columns.stream().filter(i -> i != column).toList())
                || columns.stream().anyMatch(i -> table.words(i).has("congestion"))));
  }
}

package org.feederbench.internal.feeders.series;

import java.util.List;
import java.util.Set;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;

/** Finds the columns that give another column's unit, row by row. */
final class UnitColumns {
  private static final Set<String> FILLER =
      Vocabulary.words("of measure measurement name code value");

  private UnitColumns() {}

  /**
   * Those that are called "unit" or "currency", alone or with words of the column that they are
   * for.
   *
   * @param synonyms other words for what that column holds
   */
  static List<Integer> of(DatedTable table, int column, Set<String> synonyms) {
    return table.columns(
        i -> {
          HeaderWords words = table.words(i);
          return i != column
              && (words.hasAny(Vocabulary.UNIT) || words.hasAny(Vocabulary.CURRENCY_COLUMN))
              && !table.firstValues(i).isEmpty()
              && !table.holds(i, DecimalMark::isNumber)
              && words
                  .without(Vocabulary.UNIT)
                  .without(Vocabulary.CURRENCY_COLUMN)
                  .without(FILLER)
                  .without(synonyms)
                  .without(Set.copyOf(table.words(column).list()))
                  .isEmpty();
        });
  }
}

package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.BUS;
import static org.feederbench.internal.feeders.tables.ColumnRole.ENDS;
import static org.feederbench.internal.feeders.tables.ColumnRole.FROM;
import static org.feederbench.internal.feeders.tables.ColumnRole.LABEL;
import static org.feederbench.internal.feeders.tables.ColumnRole.P;
import static org.feederbench.internal.feeders.tables.ColumnRole.Q;
import static org.feederbench.internal.feeders.tables.ColumnRole.R;
import static org.feederbench.internal.feeders.tables.ColumnRole.S;
import static org.feederbench.internal.feeders.tables.ColumnRole.TO;
import static org.feederbench.internal.feeders.tables.ColumnRole.X;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.TableHeader;
import org.feederbench.internal.feeders.text.TableText;

/** Tells tables of lines and of buses from each other, and from other tables, by their headers. */
final class FeederHeaders {
  /** A number, or a row of them that another separator parts. */
  private static final Pattern DATA = Pattern.compile("^\\P{L}*$|\\d[.,;\\t]\\d");

  private FeederHeaders() {}

  static boolean hasLines(TableText text) {
    return hasLine(
        text,
        names ->
            (FROM.isIn(names) && TO.isIn(names))
                || (R.isIn(names) && X.isIn(names) && (FROM.isIn(names) || ENDS.isIn(names))));
  }

  static boolean hasBuses(TableText text) {
    return !hasLines(text)
        && hasLine(text, names -> BUS.isIn(names) || LABEL.isIn(names))
        && hasLine(
            text,
            names ->
                (P.isIn(names) && Q.isIn(names))
                    || (BUS.isIn(names)
                        && (P.isIn(names)
                            || S.isIn(names)
                            || names.stream()
                                .anyMatch(name -> name.has("load") || name.has("kw")))));
  }

  private static boolean hasLine(TableText text, Predicate<List<HeaderWords>> test) {
    return TableHeader.hasLine(
        PrintedText.withoutSpaces(text).text(), cells -> test.test(words(cells)));
  }

  static boolean hasARole(String cell, List<ColumnRole> roles) {
    List<HeaderWords> name = words(List.of(cell));
    return !name.isEmpty() && roles.stream().anyMatch(role -> role.isIn(name));
  }

  private static List<HeaderWords> words(List<String> cells) {
    return cells.stream().filter(cell -> !DATA.matcher(cell).find()).map(HeaderWords::of).toList();
  }

  static boolean hasImpedances(TableText text) {
    return hasLine(text, R::isIn);
  }
}

package org.feederbench.internal.feeders.pandapower;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.jspecify.annotations.Nullable;

/** A row of a pandapower table. A cell is a Double, a Boolean, a String or null. */
record PandapowerRow(
    String file,
    String table,
    long index,
    Map<String, Integer> columns,
    List<@Nullable Object> cells) {
  String name() {
    return table + " " + index;
  }

  String place() {
    return file + ", " + name();
  }

  InputException error(String cause) {
    return new InputException(place(), cause);
  }

  boolean hasColumn(String column) {
    return columns.containsKey(column);
  }

  double number(String column) {
    if (!hasColumn(column)) {
      throw new InputException(
          file,
          "the table "
              + table
              + " has no column "
              + column
              + "; load the network in a current pandapower and save it again with to_json");
    }
    if (cell(column) instanceof Double value && Math.abs(value) <= 1e15) {
      return value;
    }
    throw error(
        column
            + " must be a finite number, not "
            + (cell(column) instanceof String text ? "the text '" + text + "'" : cell(column)));
  }

  /** The default stands for an absent column, or for no value in it. */
  double number(String column, double byDefault) {
    return cell(column) == null ? byDefault : number(column);
  }

  double number(String column, DoublePredicate allowed, String range) {
    double value = number(column);
    if (!allowed.test(value)) {
      throw error(column + " must be " + range + ", not " + Units.plain(value));
    }
    return value;
  }

  /** A bound, which may be absent or infinite. */
  double limit(String column, double byDefault) {
    return cell(column) instanceof Double value ? value : number(column, byDefault);
  }

  /** The default stands for an absent column only: pandapower has no answer without the value. */
  double factor(String column) {
    return hasColumn(column) ? number(column) : 1;
  }

  double positive(String column) {
    return number(column, value -> value > 0, "above 0");
  }

  double nonNegative(String column) {
    return number(column, value -> value >= 0, "0 or more");
  }

  /**
   * The rating in this column, times the factors that pandapower puts on it; 0 if there is none.
   * The power flow doesn't need it, so a value that makes no sense is only noted.
   */
  double rating(String column) {
    double rating = cell(column) == null ? 0 : 1;
    for (String factor : List.of(column, "df", "parallel", "max_loading_percent")) {
      if (cell(factor) instanceof Double value && value >= 0) {
        rating *= factor.endsWith("percent") ? value / 100 : value;
      } else if (cell(factor) != null) {
        Notes.add(place(), factor + " is not a number of 0 or more, so it has no rating");
        return 0;
      }
    }
    return rating;
  }

  /** The index of a row of another table. */
  long reference(String column) {
    return (long) number(column, value -> value == Math.rint(value), "a whole number");
  }

  boolean flag(String column, boolean byDefault) {
    Object cell = cell(column);
    if (cell == null) {
      return byDefault;
    }
    if (cell instanceof Boolean value) {
      return value;
    }
    if (cell instanceof Double value && (value == 0 || value == 1)) {
      return value == 1;
    }
    throw error(column + " must be true or false, not '" + cell + "'");
  }

  /** A flag that decides what is connected, and so can't be left open. */
  boolean state(String column) {
    if (cell(column) == null) {
      throw error(column + " must be true or false, and has no value");
    }
    return flag(column, false);
  }

  boolean isInService() {
    return state("in_service");
  }

  String text(String column) {
    return Objects.toString(cell(column), "");
  }

  private @Nullable Object cell(String column) {
    Integer at = columns.get(column);
    return at == null ? null : cells.get(at);
  }
}

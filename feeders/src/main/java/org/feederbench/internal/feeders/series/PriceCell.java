package org.feederbench.internal.feeders.series;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.text.DecimalMark;

/** A price that has its unit in its own cell, such as $24.50 or 6.5 ct/kWh. */
record PriceCell(String number, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<sign>[-−]?)(?<before>[$€£¥]?) ?(?<number>[-−]?\\d[\\d.,]*+) ?(?<after>\\D{0,30})");

  /** The unit is empty for a plain number, and for text that is no price. */
  static PriceCell of(String text) {
    Matcher form = FORM.matcher(text);
    if (DecimalMark.isNumber(text) || !form.matches()) {
      return new PriceCell(text, "");
    }
    String number = form.group("sign") + form.group("number");
    String unit = form.group("before") + form.group("after");
    boolean known = form.group("after").isEmpty() || !PriceUnit.in(form.group("after")).isUnsaid();
    return known && DecimalMark.isNumber(number)
        ? new PriceCell(number, unit)
        : new PriceCell(text, "");
  }

  static boolean hasUnit(String text) {
    return !of(text).unit.isEmpty();
  }
}

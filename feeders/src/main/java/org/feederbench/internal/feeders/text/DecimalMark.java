package org.feederbench.internal.feeders.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** How a table writes its numbers. It matters only for those like 1,234 and 1.234. */
public enum DecimalMark {
  POINT,
  COMMA,
  /** Nothing in the table shows it: 1.234 is read as Java would, and 1,234 is refused. */
  LIKELY_POINT,
  /** The table shows both, or its separator makes a comma as likely: both forms are refused. */
  UNKNOWN;

  private static final int LONGEST = 100;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");

  private static Pattern pattern(String mark, String thousands) {
    String grouped = "[1-9]\\d{0,2}([" + thousands + " '’\\u202F\\u2009]\\d{3})+";
    return Pattern.compile(
        "[+−-]?((" + grouped + "|\\d+)(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d+)?");
  }

  public static boolean isNumber(String text) {
    return text.length() <= LONGEST
        && (WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches());
  }

  /** The mark that this text proves, if it is a number that can be read one way only. */
  static Optional<DecimalMark> shownBy(String text) {
    if (text.length() > LONGEST || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
      return Optional.empty();
    }
    boolean point = WITH_POINT.matcher(text).matches();
    return point == WITH_COMMA.matcher(text).matches()
        ? Optional.empty()
        : Optional.of(point ? POINT : COMMA);
  }

  /** Whether it is a different number under each mark. */
  public static boolean isAmbiguous(String text) {
    return (text.contains(".") || text.contains(",")) && isNumber(text) && shownBy(text).isEmpty();
  }

  /**
   * The number as Java writes it; text that is no number comes back as it is. Empty if ambiguous.
   */
  Optional<String> plain(String text) {
    if (!isNumber(text)) {
      return Optional.of(text);
    }
    if (isAmbiguous(text) && (this == UNKNOWN || (this == LIKELY_POINT && text.contains(",")))) {
      return Optional.empty();
    }
    boolean comma = shownBy(text).orElse(this) == COMMA;
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i) == '−' ? '-' : text.charAt(i);
      if (c == (comma ? ',' : '.')) {
        plain.append('.');
      } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
        plain.append(c);
      }
    }
    return Optional.of(plain.toString());
  }
}

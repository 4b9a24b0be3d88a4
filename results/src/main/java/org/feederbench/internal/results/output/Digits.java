package org.feederbench.internal.results.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read. A figure that doesn't exist is a dash. */
public final class Digits {
  public static final String NONE = "-";

  private Digits() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : NONE;
  }

  /**
   * The decimals that show two digits of an uncertainty, and so no more of its figure than is
   * known.
   */
  public static int decimalsFor(double uncertainty) {
    return uncertainty > 0 && Double.isFinite(uncertainty)
        ? Math.max(0, 1 - (int) Math.floor(Math.log10(uncertainty)))
        : 2;
  }

  /** With the digits that an uncertainty supports; three, if it is unknown. */
  public static String within(double value, double uncertainty) {
    return uncertainty > 0 && Double.isFinite(uncertainty)
        ? fixed(value, decimalsFor(uncertainty))
        : significant(value);
  }

  /** To three digits, or to a whole number. */
  public static String significant(double value) {
    return fixed(value, decimalsFor(Math.abs(value) / 10));
  }

  public static String scientific(double value) {
    return Double.isNaN(value)
        ? NONE
        : value == 0 ? "0" : String.format(Locale.ROOT, "%.1e", value);
  }
}

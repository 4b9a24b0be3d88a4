package org.feederbench.internal.feeders;

import java.math.BigDecimal;
import java.math.MathContext;

/** Files use kW, kvar and kWh. Everything inside is per unit on 1 MVA: MW, Mvar and MWh. */
public final class Units {
  private Units() {}

  public static double fromKilo(double kilo) {
    return kilo / 1000;
  }

  public static double toKilo(double perUnit) {
    return perUnit * 1000;
  }

  /** A current in per unit, at a line-to-line base voltage in kV. */
  public static double fromAmperes(double amperes, double baseKv) {
    return amperes * Math.sqrt(3) * baseKv / 1000;
  }

  /** A number for a message: up to 6 digits, with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}

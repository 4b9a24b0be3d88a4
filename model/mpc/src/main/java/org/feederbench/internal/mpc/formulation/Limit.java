package org.feederbench.internal.mpc.formulation;

import java.util.Locale;

/** A kind of limit that can block a request. */
public enum Limit {
  VOLTAGE_MIN,
  VOLTAGE_MAX,
  RATING,
  /** The paper's terminal set, as against the extended one. */
  TERMINAL,
  /** The charger can't deliver that energy in its stay. */
  OWN_POWER;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

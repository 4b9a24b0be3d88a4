package org.feederbench.internal.mpc.run;

import java.util.Locale;

/** What a set-point belongs to. */
public enum DeviceKind {
  BATTERY,
  CAPACITOR,
  /** A plant with an inverter to control. It draws the power that it gives up. */
  PV,
  SHAPEABLE,
  DEFERRABLE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

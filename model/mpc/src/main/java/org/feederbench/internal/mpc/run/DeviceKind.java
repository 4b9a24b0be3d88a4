package org.feederbench.internal.mpc.run;

import java.util.Locale;

/** What a set-point belongs to. */
public enum DeviceKind {
  BATTERY,
  CAPACITOR,
  SHAPEABLE,
  DEFERRABLE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

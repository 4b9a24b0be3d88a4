package org.feederbench.internal.mpc.run;

import java.util.Locale;

/** Whether the relaxation agrees with the physics at a step. */
public enum Verdict {
  EXACT,
  INEXACT,
  /** The disagreement is small, and the solver couldn't be made accurate enough to tell. */
  UNDECIDED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

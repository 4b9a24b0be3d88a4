package org.feederbench.internal.mpc.run;

import java.util.Locale;

/** Why a step is not exact. */
public enum Cause {
  /** Invented losses lower the objective, or cost it nothing. */
  OBJECTIVE_REWARDS_LOSSES("the objective rewards losses"),
  /** Invented losses hold a relaxed voltage at its limit, which the true one exceeds. */
  UPPER_VOLTAGE_LIMIT("an upper voltage limit binds"),
  /** Invented losses burn power beyond a full line, so the true current exceeds its rating. */
  LINE_RATING("a line's rating binds"),
  /** The plan was made without losses. */
  LINEAR_NETWORK("the linear network leaves out the losses"),
  SOLVER_INACCURACY("the solver was too inaccurate to tell");

  private final String words;

  Cause(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

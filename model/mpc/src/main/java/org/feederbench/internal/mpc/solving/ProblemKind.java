package org.feederbench.internal.mpc.solving;

import java.util.Locale;

/** The paper's three problems. */
public enum ProblemKind {
  STAGE1,
  STAGE2,
  PNP;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.feederbench.internal.feeders.scenario;

/** How stage 2 makes sure that what it leaves for later can still be done. */
public enum Terminal {
  /** A fixed horizon; the battery at a load's bus covers what the load draws beyond it. */
  PAPER,
  /** The horizon stretches until every admitted load is done. */
  EXTENDED
}

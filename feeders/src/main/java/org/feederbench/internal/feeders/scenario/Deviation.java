package org.feederbench.internal.feeders.scenario;

import java.util.function.IntToDoubleFunction;

/** By step, factors on the load and PV profiles. */
public record Deviation(IntToDoubleFunction load, IntToDoubleFunction pv) {
  public static final Deviation NONE = new Deviation(step -> 1, step -> 1);
}

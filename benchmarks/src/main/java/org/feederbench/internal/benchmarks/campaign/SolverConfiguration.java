package org.feederbench.internal.benchmarks.campaign;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A solver, with its threads and the settings under its own names. */
public record SolverConfiguration(String name, int threads, Map<String, String> options) {
  public SolverConfiguration {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }
}

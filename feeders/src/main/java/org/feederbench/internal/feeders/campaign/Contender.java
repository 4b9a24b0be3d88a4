package org.feederbench.internal.feeders.campaign;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A solver, with its threads and the settings under its own names. */
public record Contender(String name, int threads, Map<String, String> options) {
  public Contender {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }
}

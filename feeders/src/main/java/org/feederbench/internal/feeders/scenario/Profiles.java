package org.feederbench.internal.feeders.scenario;

import java.util.List;
import java.util.stream.Stream;

/** Factors on peak load and on PV ratings, and the price in $/MWh. */
public record Profiles(Profile load, Profile pv, Profile price) {
  /** Of those that come from tables with dates. */
  public List<SeriesReading> readings() {
    return Stream.of(price, load, pv).flatMap(profile -> profile.reading().stream()).toList();
  }
}

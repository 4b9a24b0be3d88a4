package org.feederbench.internal.feeders.scenario;

/** A load that asks to plug in. Its times are rounded to steps. */
public sealed interface Request permits Shapeable, Deferrable {
  String id();

  int bus();

  /** The arrival as the user gave it. */
  double arrivalHours();

  int arrival();

  /** The first step at which it draws nothing, however it is scheduled. */
  int latestEnd();

  /** The name in files: {@code shapeable} or {@code deferrable}. */
  String kind();
}

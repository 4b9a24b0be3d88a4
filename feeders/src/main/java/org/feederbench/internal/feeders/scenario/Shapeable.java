package org.feederbench.internal.feeders.scenario;

/** Draws any power up to its limit until it departs, and must receive its energy by then. */
public record Shapeable(
    String id,
    int bus,
    double arrivalHours,
    int arrival,
    int departure,
    double power,
    double energy)
    implements Request {
  public static final String KIND = "shapeable";

  @Override
  public int latestEnd() {
    return departure;
  }

  @Override
  public String kind() {
    return KIND;
  }
}

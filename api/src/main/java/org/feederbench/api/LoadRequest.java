package org.feederbench.api;

import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;

/** A load that asks to plug in. */
public final class LoadRequest {
  private final Request request;
  private final Feeder feeder;

  LoadRequest(Request request, Feeder feeder) {
    this.request = request;
    this.feeder = feeder;
  }

  /** Unique in its scenario. */
  public String id() {
    return request.id();
  }

  /** {@link Device#SHAPEABLE} or {@link Device#DEFERRABLE}. */
  public Device kind() {
    return request instanceof Deferrable ? Device.DEFERRABLE : Device.SHAPEABLE;
  }

  /** The name of its bus. */
  public String bus() {
    return feeder.busName(request.bus());
  }

  /** As it was given, in hours from the start of the run. */
  public double arrivalHours() {
    return request.arrivalHours();
  }

  /** The step at which it is decided: its arrival, rounded up. */
  public int arrivalStep() {
    return request.arrival();
  }

  @Override
  public String toString() {
    return id() + " (step " + arrivalStep() + ")";
  }
}

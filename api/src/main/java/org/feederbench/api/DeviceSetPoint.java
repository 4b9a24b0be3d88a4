package org.feederbench.api;

import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.mpc.run.SetPoint;

/** What one device does in one step: a row of {@code devices.csv}. */
public final class DeviceSetPoint {
  private final SetPoint setPoint;
  private final String bus;

  DeviceSetPoint(SetPoint setPoint, String bus) {
    this.setPoint = setPoint;
    this.bus = bus;
  }

  /** What the device is. */
  public Device kind() {
    return Device.valueOf(setPoint.kind().name());
  }

  /** A request's id. Other devices go by the name of their bus. */
  public String id() {
    return setPoint.id();
  }

  /** The name of its bus. */
  public String bus() {
    return bus;
  }

  /** The real power that it draws; for a PV plant, what it gives up. */
  public double kw() {
    return Units.toKilo(setPoint.power());
  }

  /** The reactive power that it supplies. */
  public double kvar() {
    return Units.toKilo(setPoint.reactive());
  }

  /** What it has stored or received at the start of the step. */
  public double kwh() {
    return Units.toKilo(setPoint.energy());
  }

  @Override
  public String toString() {
    return kind() + " " + id() + ": " + kw() + " kW, " + kvar() + " kvar";
  }
}

package org.feederbench.api;

/** The kinds of device that the controller sets. */
public enum Device {
  BATTERY,
  CAPACITOR,
  /** A load that draws any power up to a limit, and needs its energy by its departure. */
  SHAPEABLE,
  /** A load that may start late, and then runs without a break. */
  DEFERRABLE,
  /** A PV plant with an inverter that can be controlled. */
  PV
}

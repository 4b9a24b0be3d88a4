package org.feederbench.internal.feeders.pandapower;

import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.topology.Branch;
import org.feederbench.internal.feeders.topology.Complex;

/** A pandapower two-winding transformer as a branch, with its taps where they stand. */
final class Transformer {
  private final PandapowerRow trafo;

  /** The rated voltages in kV, moved by the taps. */
  private double high;

  private double low;
  private double shift;

  private Transformer(PandapowerRow trafo) {
    this.trafo = trafo;
    high = trafo.positive("vn_hv_kv");
    low = trafo.positive("vn_lv_kv");
    shift = trafo.number("shift_degree", 0);
  }

  /** An end of a branch: the network's bus, and its base voltage. */
  record End(int bus, double kv) {}

  /** As a T circuit, pandapower's default, or else as a π. */
  static Branch of(PandapowerRow trafo, End from, End to, boolean asT) {
    if (trafo.flag("tap_dependency_table", false) || trafo.flag("tap_dependent_impedance", false)) {
      throw trafo.error(
          "a characteristic table for the taps is not supported; enter the values at the present"
              + " tap, and switch the table off");
    }
    Transformer transformer = new Transformer(trafo);
    transformer.applyTap("tap");
    transformer.applyTap("tap2");
    return transformer.branch(from, to, asT).rated(trafo.rating("sn_mva"));
  }

  private void applyTap(String tap) {
    String side = trafo.text(tap + "_side");
    double steps =
        trafo.number(tap + "_pos", Double.NaN) - trafo.number(tap + "_neutral", Double.NaN);
    if (Double.isNaN(steps) || steps == 0) {
      return;
    }
    // Before pandapower 3, a flag told the two kinds apart.
    String type =
        trafo.hasColumn(tap + "_changer_type")
            ? trafo.text(tap + "_changer_type")
            : trafo.flag(tap + "_phase_shifter", false) ? "Ideal" : "Ratio";
    if (!side.matches("hv|lv") || !type.matches("Ratio|Symmetrical|Ideal")) {
      Notes.add(
          trafo.place(),
          "its tap is off neutral but has no effect, as in pandapower, for want of a "
              + tap
              + "_side or "
              + tap
              + "_changer_type");
      return;
    }
    double change = steps * trafo.number(tap + "_step_percent", 0) / 100;
    double degrees = trafo.number(tap + "_step_degree", 0);
    int direction = side.equals("hv") ? 1 : -1;
    if (type.equals("Ideal")) {
      shift +=
          direction * (degrees != 0 ? steps * degrees : 2 * Math.toDegrees(Math.asin(change / 2)));
      return;
    }
    double along = 1 + change * Math.cos(Math.toRadians(degrees));
    double across = change * Math.sin(Math.toRadians(degrees));
    shift += direction * Math.toDegrees(Math.atan2(across, along));
    high *= direction > 0 ? Math.hypot(along, across) : 1;
    low *= direction < 0 ? Math.hypot(along, across) : 1;
  }

  private Branch branch(End from, End to, boolean asT) {
    double rating = trafo.positive("sn_mva");
    double whole = trafo.number("vk_percent") / 100;
    double real =
        trafo.number(
                "vkr_percent",
                percent -> percent >= 0 && percent / 100 <= Math.abs(whole),
                "from 0 to vk_percent")
            / 100;
    // From the transformer's own base, on its low-voltage side, to that of the bus.
    double scale =
        Math.pow(low / to.kv, 2) / (trafo.hasColumn("parallel") ? trafo.positive("parallel") : 1);
    Complex series =
        new Complex(real, Math.copySign(Math.sqrt(whole * whole - real * real), whole))
            .times(scale / rating);
    double iron = Units.fromKilo(trafo.nonNegative("pfe_kw"));
    double noLoad = trafo.number("i0_percent") / 100 * rating;
    Complex magnetising =
        new Complex(iron, -Math.sqrt(Math.max(0, noLoad * noLoad - iron * iron))).times(1 / scale);
    double tap = (high / low) / (from.kv / to.kv);
    if (!asT || series.isZero()) {
      return new Branch(
          trafo.place(),
          trafo.name(),
          from.bus,
          to.bus,
          series,
          magnetising.times(0.5),
          magnetising.times(0.5),
          tap,
          shift);
    }
    // Star to delta, with the magnetising branch at the star point.
    Complex first =
        new Complex(
            series.re() * trafo.number("leakage_resistance_ratio_hv", 0.5),
            series.im() * trafo.number("leakage_reactance_ratio_hv", 0.5));
    Complex second = series.plus(first.times(-1));
    Complex delta = series.plus(first.times(second).times(magnetising));
    return new Branch(
        trafo.place(),
        trafo.name(),
        from.bus,
        to.bus,
        delta,
        second.times(magnetising).over(delta),
        first.times(magnetising).over(delta),
        tap,
        shift);
  }
}

package org.feederbench.internal.feeders.template;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.IdleFeeder;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.text.YamlTree;

/** A template's load scale and limits, set so that stage 1 is feasible with every device idle. */
record TemplateLimits(Path file, String head) {
  /** The share of voltage that the fixed loads leave for requests. */
  private static final double HEADROOM = 0.01;

  /** The share of a rating that the fixed draws may take. */
  private static final double MOST_LOADING = 0.95;

  private static final String CURTAIL = "inverters: {curtail: true}\n";

  String text(Feeder feeder) {
    IdleFeeder unloaded = idle("load_scale: 0\n");
    if (unloaded.collapses()
        || unloaded.lowest().voltage() < 0.2
        || unloaded.highest().voltage() > 1.9) {
      throw new InputException(
          feeder.name(),
          "even without load its power flow has no sensible solution; check its taps, shunts and"
              + " generators, and their units");
    }
    double min = Math.min(0.95, Math.floor(100 * unloaded.lowest().voltage() - 4) / 100);
    String floor = "voltage: {max: 2, min: " + (min + HEADROOM) + "}\n";
    OptionalDouble scale = withinLimits(idle(floor));
    String ratings =
        feeder.hasRatings()
            ? "ratings: {enforce: true}   # the currents that the feeder's file allows\n"
            : "";
    if (scale.isEmpty()) {
      scale = withinLimits(curtailed(floor));
      if (scale.isPresent()) {
        Notes.add(
            file.toString(), "its generators would overload a line, so they may be curtailed");
        ratings += "# Uncurtailed, the file's generators would overload a line.\n" + CURTAIL;
      }
    }
    double load = scale.orElseGet(() -> withinVoltage(idle(floor)));
    if (load < 1) {
      Notes.add(
          file.toString(),
          "load_scale is "
              + Units.plain(load)
              + ", so that the fixed loads alone stay above "
              + Units.plain(min + HEADROOM)
              + " p.u."
              + (feeder.hasRatings() ? ", and within the ratings" : ""));
    }
    IdleFeeder scaled = idle("load_scale: " + load + "\n");
    double max = Math.max(1.05, Math.ceil(100 * (scaled.highest().voltage() + HEADROOM)) / 100);
    return """
    # The most load, up to the feeder's own, that stays %s p.u. above the lower limit without control%s.
    load_scale: %s
    # In per unit. The sources are at the voltages in the feeder's file, unless substation is given.
    voltage: {nominal: 1, min: %s, max: %s}
    """
            .formatted(
                Units.plain(HEADROOM),
                feeder.hasRatings()
                    ? ",\n# and within " + Units.plain(100 * MOST_LOADING) + " % of every rating"
                    : "",
                Units.plain(load),
                Units.plain(min),
                Units.plain(max))
        + (scale.isPresent() ? ratings : raisedRatings(scaled));
  }

  /** For ratings that no load and no curtailment keeps, such as one below a charging current. */
  private String raisedRatings(IdleFeeder idle) {
    String scale =
        Units.plain(
            new BigDecimal(idle.worstShare() / MOST_LOADING, new MathContext(2, RoundingMode.UP))
                .doubleValue());
    Notes.add(
        file.toString(),
        "ratings.scale is "
            + scale
            + ", since the fixed draws load "
            + idle.describe(idle.heaviest().orElseThrow())
            + ", and less load doesn't cure that; check the ratings' units");
    return "# No load_scale keeps the ratings in the feeder's file, so they are raised: check"
        + " them.\n"
        + "ratings: {enforce: true, scale: "
        + scale
        + "}\n";
  }

  private static double withinVoltage(IdleFeeder full) {
    return full.isTooLow() ? full.greatestLoadScale().orElse(0) : 1;
  }

  private static OptionalDouble withinLimits(IdleFeeder full) {
    return full.at(withinVoltage(full)).loadScaleWithin(MOST_LOADING);
  }

  private IdleFeeder idle(String more) {
    return new IdleFeeder(read(more));
  }

  /** With the generators giving up all their real power. */
  private IdleFeeder curtailed(String more) {
    return new IdleFeeder(read(more + CURTAIL).withPv(List.of()));
  }

  private Scenario read(String more) {
    return Notes.during(
        unused -> {}, () -> ScenarioReader.read(file, YamlTree.of(file, head + more)));
  }
}

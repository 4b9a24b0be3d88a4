package org.feederbench.internal.feeders.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.jspecify.annotations.Nullable;

/**
 * The power flow over the reference period with the fixed draws alone: batteries idle, and
 * capacitors as near to idle as they can be. If it keeps the limits, stage 1 is feasible.
 */
public final class IdleFeeder {
  private static final int HALVINGS = 30;

  /** A voltage in per unit, and where it occurs. It is 0 where the power flow has no solution. */
  public record Extreme(int step, int bus, double voltage) {}

  /** The worst loading of a line, and when it occurs. */
  public record Heaviest(int step, Loading loading) {}

  private final Scenario scenario;
  private final double factor;
  private Extreme lowest = new Extreme(0, 0, Double.POSITIVE_INFINITY);
  private Extreme highest = new Extreme(0, 0, 0);
  private @Nullable Heaviest heaviest;

  public IdleFeeder(Scenario scenario) {
    this(scenario, 1);
  }

  private IdleFeeder(Scenario scenario, double factor) {
    this.scenario = scenario;
    this.factor = factor;
    for (int step = 0; step < scenario.clock().referenceSteps() && !collapses(); step++) {
      PowerFlow flow = flow(step, factor).orElse(null);
      if (flow == null) {
        lowest = new Extreme(step, 0, 0);
        continue;
      }
      if (flow.lowestVoltage() < lowest.voltage) {
        lowest = new Extreme(step, flow.lowestBus(), flow.lowestVoltage());
      }
      if (flow.highestVoltage() > highest.voltage) {
        highest = new Extreme(step, flow.highestBus(), flow.highestVoltage());
      }
      Loading loading = flow.worstLoading().orElse(null);
      if (loading != null && loading.share() > worstShare()) {
        heaviest = new Heaviest(step, loading);
      }
    }
  }

  /** Empty if no rated line carries any current. */
  public Optional<Heaviest> heaviest() {
    return Optional.ofNullable(heaviest);
  }

  /** The worst loading as a share of the rating; 0 with no ratings. */
  public double worstShare() {
    return heaviest == null ? 0 : heaviest.loading.share();
  }

  /** The same feeder with this {@code load_scale}, if the scenario's isn't 0. */
  public IdleFeeder at(double loadScale) {
    return new IdleFeeder(scenario, loadScale / scenario.loadScale());
  }

  /**
   * A {@code load_scale} of two digits, up to this one, that loads no line beyond this share of its
   * rating. Empty if less load doesn't help, as when generation is what fills the line.
   */
  public OptionalDouble loadScaleWithin(double share) {
    double scale = factor * scenario.loadScale();
    double worst = worstShare();
    for (int i = 0; i < HALVINGS && worst > share && scale > 0; i++) {
      scale = twoDigits(scale * share / worst);
      double before = worst;
      worst = at(scale).worstShare();
      if (worst >= before) {
        break;
      }
    }
    return worst <= share ? OptionalDouble.of(scale) : OptionalDouble.empty();
  }

  /** Whether the voltages, and any ratings that are enforced, hold at every step. */
  public boolean keepsLimits() {
    return !isTooLow() && !isTooHigh() && (!scenario.enforcesRatings() || worstShare() <= 1);
  }

  /** A lower {@code load_scale} that keeps the lower voltage limit and the enforced ratings. */
  public OptionalDouble loadScaleWithinLimits() {
    OptionalDouble forVoltage =
        isTooLow() ? greatestLoadScale() : OptionalDouble.of(scenario.loadScale());
    if (forVoltage.isEmpty() || forVoltage.getAsDouble() == 0) {
      return OptionalDouble.empty();
    }
    OptionalDouble scale =
        scenario.enforcesRatings() ? at(forVoltage.getAsDouble()).loadScaleWithin(1) : forVoltage;
    return scale.stream()
        .filter(value -> value < scenario.loadScale() && !at(value).isTooLow())
        .findFirst();
  }

  private static double twoDigits(double value) {
    return new BigDecimal(value, new MathContext(2, RoundingMode.DOWN)).doubleValue();
  }

  public Extreme lowest() {
    return lowest;
  }

  public Extreme highest() {
    return highest;
  }

  /** Whether the lines can't carry the load at some step. */
  public boolean collapses() {
    return lowest.voltage == 0;
  }

  public boolean isTooLow() {
    return lowest.voltage < scenario.voltages().min();
  }

  public boolean isTooHigh() {
    return highest.voltage > scenario.voltages().max();
  }

  /** 0 if the power flow has no solution. */
  public double voltage(int step, int bus) {
    return flow(step, factor).map(flow -> flow.voltage(bus)).orElse(0.0);
  }

  /**
   * The greatest {@code load_scale} of two digits, up to the scenario's, that keeps the lower
   * limit.
   */
  public OptionalDouble greatestLoadScale() {
    int peak =
        IntStream.range(0, scenario.clock().referenceSteps())
            .boxed()
            .max(Comparator.comparingDouble(scenario::loadFactor))
            .orElse(0);
    double carried = 0;
    double tooMuch = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (carried + tooMuch) / 2;
      if (keepsLowerLimit(lowest.step, middle) && keepsLowerLimit(peak, middle)) {
        carried = middle;
      } else {
        tooMuch = middle;
      }
    }
    double scale = twoDigits(carried * scenario.loadScale());
    return scale > 0 && !at(scale).isTooLow() ? OptionalDouble.of(scale) : OptionalDouble.empty();
  }

  /** Such as "0.9131 p.u. at bus 18 at hour 19". */
  public String describe(Extreme extreme) {
    return String.format(
        Locale.ROOT,
        "%.4f p.u. at bus %s at hour %s",
        extreme.voltage,
        scenario.feeder().busName(extreme.bus),
        Units.plain(scenario.clock().hours(extreme.step)));
  }

  /** Such as "line 1-2 to 112.5 % of its rating at hour 19". */
  public String describe(Heaviest worst) {
    return String.format(
        Locale.ROOT,
        "line %s to %.1f %% of its rating at hour %s",
        scenario.feeder().lineName(worst.loading.line()),
        worst.loading.percent(),
        Units.plain(scenario.clock().hours(worst.step)));
  }

  private boolean keepsLowerLimit(int step, double share) {
    return flow(step, share)
        .filter(flow -> flow.lowestVoltage() >= scenario.voltages().min())
        .isPresent();
  }

  /** With this share of the scenario's load. */
  private Optional<PowerFlow> flow(int step, double share) {
    Feeder feeder = scenario.feeder();
    Draws draws = scenario.idleDraws(step);
    double change = (share - 1) * scenario.loadFactor(step);
    for (int bus = 0; bus < feeder.size(); bus++) {
      draws.addReal(bus, change * feeder.buses().get(bus).p());
      draws.addReactive(bus, change * feeder.buses().get(bus).q());
    }
    for (Capacitor capacitor : scenario.capacitors()) {
      draws.addReactive(capacitor.bus(), -Math.max(capacitor.min(), Math.min(0, capacitor.max())));
    }
    return PowerFlow.solve(feeder, scenario.voltages().substation(), draws);
  }
}

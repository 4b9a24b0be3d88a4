package org.feederbench.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.run.Step;

/**
 * One step of a closed loop. Powers and voltages are those of the AC power flow at the set-points,
 * not the relaxation's, and are NaN if it has no solution.
 */
public final class StepResult {
  /** Whether the relaxation agrees with the physics. */
  public enum Verdict {
    EXACT,
    INEXACT,
    /** The disagreement is small, and the solver couldn't be made accurate enough to tell. */
    UNDECIDED
  }

  private final Step step;
  private final Scenario scenario;

  StepResult(Step step, Scenario scenario) {
    this.step = step;
    this.scenario = scenario;
  }

  /** Counted from 0. */
  public int index() {
    return step.index();
  }

  /** When it begins, in hours from the start of the run. */
  public double hour() {
    return scenario.clock().hours(step.index());
  }

  /** Stage 2's objective, at the plan that was applied. */
  public double objective() {
    return step.objective();
  }

  /** What the sources supply. */
  public double importKw() {
    return Units.toKilo(measure(PowerFlow::imported));
  }

  /** What the network loses. */
  public double lossKw() {
    return Units.toKilo(measure(PowerFlow::loss));
  }

  /** Every bus's voltage by its name, the substation first. */
  public Map<String, Double> voltages() {
    Feeder feeder = scenario.feeder();
    Map<String, Double> voltages = new LinkedHashMap<>();
    IntStream.range(0, feeder.size())
        .forEach(bus -> voltages.put(feeder.busName(bus), measure(flow -> flow.voltage(bus))));
    return Collections.unmodifiableMap(voltages);
  }

  /** The sources aside. */
  public double lowestVoltage() {
    return measure(PowerFlow::lowestVoltage);
  }

  /** The sources aside. */
  public double highestVoltage() {
    return measure(PowerFlow::highestVoltage);
  }

  /**
   * Every bus's nodal price per MWh, by its name. They are the relaxation's, and NaN unless its
   * optimum is proven.
   */
  public Map<String, Double> prices() {
    Feeder feeder = scenario.feeder();
    Map<String, Double> prices = new LinkedHashMap<>();
    IntStream.range(0, feeder.size())
        .forEach(bus -> prices.put(feeder.busName(bus), step.plan().price(bus)));
    return Collections.unmodifiableMap(prices);
  }

  /** False where the relaxed plan, which the prices come from even after recovery, is not exact. */
  public boolean arePricesExact() {
    return step.hasPhysicalPrices();
  }

  /** The loading of the fullest line, in per cent of its rating; NaN with no ratings. */
  public double loadingPercent() {
    return step.operation().loading().map(Loading::percent).orElse(Double.NaN);
  }

  /** Whether a checked certificate proves stage 2's optimum. */
  public boolean isProven() {
    return step.proof() != Ruling.Source.NONE;
  }

  /** What each device does. A load that isn't plugged in or running has none. */
  public List<DeviceSetPoint> setPoints() {
    return step.operation().setPoints().stream()
        .map(each -> new DeviceSetPoint(each, scenario.feeder().busName(each.bus())))
        .toList();
  }

  /** Of the applied step. Where it is not exact, limits may be broken. */
  public Verdict verdict() {
    return Verdict.valueOf(step.exactness().verdict().name());
  }

  /** The losses that only the relaxation has. */
  public double phantomKw() {
    return Units.toKilo(step.exactness().phantomPower());
  }

  /** The worst gap between the relaxed and the true voltages. */
  public double voltageMismatch() {
    return step.exactness().mismatch();
  }

  /** True if stage 2 had no solution, and the set-points come from the fallback. */
  public boolean isFallback() {
    return step.control() != Step.Control.NORMAL;
  }

  private double measure(ToDoubleFunction<PowerFlow> figure) {
    return step.operation().measure(figure);
  }

  @Override
  public String toString() {
    return "step " + index() + ": " + importKw() + " kW, " + verdict();
  }
}

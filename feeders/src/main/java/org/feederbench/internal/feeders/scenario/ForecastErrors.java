package org.feederbench.internal.feeders.scenario;

import java.util.Random;
import java.util.function.IntToDoubleFunction;

/**
 * The seeded errors of a run. Each is a stationary Gaussian series, {@code ε(t) = ρ ε(t − 1) +
 * noise}, and the true profile is the forecast times {@code max(0, 1 + ε)}.
 */
public final class ForecastErrors {
  private final Scenario scenario;
  private final double correlation;
  private final double[] load;
  private final double[] pv;

  public ForecastErrors(Scenario scenario) {
    this.scenario = scenario;
    RealLife life = scenario.controllerOptions().realLife();
    correlation = StrictMath.exp(-scenario.clock().stepHours() / life.errorHours());
    load = series(life.random("load"), life.loadError());
    pv = series(life.random("pv"), life.pvError());
  }

  private double[] series(Random random, double deviation) {
    double[] errors = new double[deviation == 0 ? 0 : scenario.clock().runSteps()];
    for (int t = 0; t < errors.length; t++) {
      double noise = deviation * random.nextGaussian();
      errors[t] =
          t == 0
              ? noise
              : correlation * errors[t - 1] + Math.sqrt(1 - correlation * correlation) * noise;
    }
    return errors;
  }

  /** What happens. */
  public Scenario actual() {
    return with(new Deviation(t -> factor(at(load, t)), t -> factor(at(pv, t))));
  }

  /** What the controller expects at a step: it has measured the last error, which then fades. */
  public Scenario expectedAt(int step) {
    return with(new Deviation(fading(load, step - 1), fading(pv, step - 1)));
  }

  private IntToDoubleFunction fading(double[] errors, int measured) {
    return t -> factor(at(errors, measured) * Math.pow(correlation, Math.max(0, t - measured)));
  }

  private Scenario with(Deviation deviation) {
    return scenario.controllerOptions().realLife().hasForecastError()
        ? scenario.with(deviation)
        : scenario;
  }

  private static double at(double[] errors, int step) {
    return step >= 0 && step < errors.length ? errors[step] : 0;
  }

  private static double factor(double error) {
    return Math.max(0, 1 + error);
  }
}

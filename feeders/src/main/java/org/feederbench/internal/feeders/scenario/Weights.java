package org.feederbench.internal.feeders.scenario;

/** The objectives' weights: the first three are stage 1's, the others stage 2's. */
public record Weights(
    double control,
    double referenceVoltage,
    double referenceLoss,
    double voltage,
    double loss,
    double curtailment) {
  /** In $/MWh. */
  public static final double DEFAULT_CURTAILMENT = 10;

  public Weights(
      double control, double referenceVoltage, double referenceLoss, double voltage, double loss) {
    this(control, referenceVoltage, referenceLoss, voltage, loss, DEFAULT_CURTAILMENT);
  }
}

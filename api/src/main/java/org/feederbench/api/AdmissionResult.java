package org.feederbench.api;

import java.util.List;
import java.util.OptionalInt;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.simulation.Wording;

/** The decision on a request: a row of {@code admissions.csv}. */
public final class AdmissionResult {
  /** Only {@link #REFUSED} says that the request can't be served. */
  public enum Decision {
    ADMITTED,
    REFUSED,
    /** It was not admitted, since no solver could settle its problem. */
    UNDECIDED,
    /** It arrives after the last step. */
    AFTER_THE_RUN
  }

  private final Admission admission;
  private final Run run;

  AdmissionResult(Admission admission, Run run) {
    this.admission = admission;
    this.run = run;
  }

  /** What was asked. */
  public LoadRequest request() {
    return new LoadRequest(admission.request(), run.scenario().feeder());
  }

  /** What was decided. */
  public Decision decision() {
    return Decision.valueOf(admission.decision().name());
  }

  /** From the step of its arrival; NaN unless it was admitted. */
  public double delayHours() {
    return admission.isAdmitted() ? run.scenario().clock().hours(admission.delay()) : Double.NaN;
  }

  /** Why it wasn't admitted, or a caveat if it was; may be empty. */
  public String reason() {
    return Wording.reason(run, admission);
  }

  /**
   * Each kind of limit whose lifting alone would have admitted a refused request: {@code
   * voltage_min}, {@code voltage_max}, {@code rating}, {@code terminal} or {@code own_power}. It is
   * empty if only several together would do.
   */
  public List<String> blockedBy() {
    return admission.blockedBy().stream().map(Limit::label).toList();
  }

  /** The most that a refused shapeable load could have by its departure; NaN with no offer. */
  public double offerKwh() {
    return admission.offer().kwh().orElse(Double.NaN);
  }

  /** The earliest departure by which it could have all its energy; NaN with no offer. */
  public double offerDepartureHours() {
    OptionalInt step = admission.offer().departure();
    return step.isPresent() ? run.scenario().clock().hours(step.getAsInt()) : Double.NaN;
  }

  @Override
  public String toString() {
    return request() + ": " + decision();
  }
}

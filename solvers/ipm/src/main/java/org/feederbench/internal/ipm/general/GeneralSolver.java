package org.feederbench.internal.ipm.general;

import java.util.List;
import java.util.Set;
import org.feederbench.internal.conic.ConicBackend;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.Version;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;

/** {@code ipm-general}: a sparse primal-dual interior-point method that assumes no structure. */
public final class GeneralSolver extends ConicBackend {
  @Override
  public String name() {
    return "ipm-general";
  }

  @Override
  public String version() {
    return Version.current();
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PLAIN_CONES, Feature.ROTATED_CONES, Feature.QUADRATIC_OBJECTIVE);
  }

  @Override
  protected Outcome solveForm(ConicForm form, SolveOptions options, Deadline deadline) {
    checkOptions(options);
    Termination termination = new Termination(form, Equilibration.applyTo(form), options, deadline);
    return new PredictorCorrector(form, new SparseKkt(form)).run(termination);
  }

  public static void checkOptions(SolveOptions options) {
    options
        .nativeOptions()
        .forEach(
            (name, value) -> {
              if (!name.equals("verbose")) {
                throw UnsupportedException.unknownOption(name, List.of("verbose"));
              }
              if (!value.matches("[01]")) {
                throw UnsupportedException.badOption(name, value);
              }
            });
  }
}

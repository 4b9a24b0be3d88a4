package org.feederbench.internal.bridges;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Solver;

/** The installed solvers, each behind the bridges that it needs. */
public final class Backends {
  /** The embedded solver, which is always there. */
  public static final String DEFAULT = "ipm";

  private Backends() {}

  /** Every backend, available or not, as it is by itself; the default comes first. */
  public static List<Solver> installed() {
    return ServiceLoader.load(Solver.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(
            Comparator.comparing((Solver solver) -> !solver.name().equals(DEFAULT))
                .thenComparing(Solver::name))
        .toList();
  }

  /**
   * The backends that can run here, without their variants, which have a suffix such as {@code
   * -highs}.
   */
  public static List<Solver> available() {
    return installed().stream()
        .filter(solver -> !solver.name().contains("-") && solver.unavailableReason().isEmpty())
        .toList();
  }

  /** The backend of this name, behind bridges. */
  public static Solver named(String name) {
    List<Solver> all = installed();
    for (Solver solver : all) {
      if (solver.name().equals(name)) {
        Optional<String> reason = solver.unavailableReason();
        if (reason.isPresent()) {
          throw new UnavailableSolverException(
              "the solver " + name + " is unavailable: " + reason.get());
        }
        return bridged(solver);
      }
    }
    String names = all.stream().map(Solver::name).collect(Collectors.joining(", "));
    throw new UnavailableSolverException(
        "there is no solver '" + name + "'; choose from: " + names);
  }

  /** The solver behind the bridges for whatever it doesn't declare, innermost first. */
  public static Solver bridged(Solver backend) {
    Set<Feature> own = backend.features();
    Solver solver = backend;
    if (!own.contains(Feature.PLAIN_CONES)) {
      solver = new ConesToCuts(solver);
    } else if (!own.contains(Feature.ROTATED_CONES)) {
      solver = new RotatedToPlain(solver);
    }
    solver = own.contains(Feature.QUADRATIC_OBJECTIVE) ? solver : new QuadraticToCones(solver);
    solver = backend.hasCertificates() ? solver : new LeastViolation(solver);
    return own.contains(Feature.INTEGER_VARIABLES) ? solver : new BranchAndBound(solver);
  }
}

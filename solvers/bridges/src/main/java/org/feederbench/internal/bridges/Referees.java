package org.feederbench.internal.bridges;

import java.util.Comparator;
import java.util.List;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.ir.Solver;

/** Makes the {@link Referee} for a solver's claims. */
public final class Referees {
  /** The methods that are asked for certificates, in turn. */
  private static final List<String> PROVERS = List.of(Backends.DEFAULT, "ipm-general");

  private Referees() {}

  /** The referee of this solver, which asks {@code ipm} where the solver's certificate won't do. */
  public static Referee of(Solver solver) {
    return named(solver.name());
  }

  /** The same for a solver's name, which may be that of any program. */
  public static Referee named(String claimant) {
    List<Solver> provers =
        Backends.builtIn().stream()
            .filter(solver -> PROVERS.contains(solver.name()))
            .sorted(Comparator.comparing(solver -> !solver.name().equals(claimant)))
            .toList();
    return (problem, claim, accuracy) ->
        new Settlement(problem, claim, accuracy, claimant, provers).rule();
  }
}

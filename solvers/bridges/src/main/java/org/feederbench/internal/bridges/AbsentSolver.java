package org.feederbench.internal.bridges;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** A backend whose licence keeps it out of the archive. Campaigns may name it all the same. */
record AbsentSolver(String name, String why, String jars) implements Solver {
  private static final String ECOS = "feederbench-ecos-*.jar and ecos4j-native-*.jar";
  private static final String GPL = "ECOS is under the GPL-3";

  static final List<AbsentSolver> ALL =
      List.of(
          new AbsentSolver("ecos", GPL, ECOS),
          new AbsentSolver("ecos-defaults", GPL, ECOS),
          new AbsentSolver(
              "gurobi", "Gurobi is proprietary", "feederbench-gurobi-*.jar and gurobi-*.jar"));

  @Override
  public String version() {
    return "unknown";
  }

  @Override
  public Set<Feature> features() {
    return Set.of();
  }

  @Override
  public Optional<String> unavailableReason() {
    return Optional.of(
        "it is not in this installation, since "
            + why
            + "; run 'mvn package -DskipTests' in a checkout, and copy "
            + jars
            + " from its cli/target/lib into this installation's lib");
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    return Solution.withoutPoint(Status.FAILED, unavailableReason().orElseThrow());
  }
}

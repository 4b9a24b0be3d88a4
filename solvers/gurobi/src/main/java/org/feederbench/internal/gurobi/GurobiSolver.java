package org.feederbench.internal.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.HeldResources;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** Gurobi, with its own cones, quadratic objective and integers. It needs the user's licence. */
public final class GurobiSolver extends Backend {
  /** The outcome of starting Gurobi, which is tried once, on first use. */
  private record Start(@Nullable GurobiCalls calls, String failure) {
    static final Start ONCE = attempt();

    private static Start attempt() {
      try {
        GurobiCalls calls = new GurobiCalls();
        calls.tryLicence();
        HeldResources.onRelease(calls::release);
        return new Start(calls, "");
      } catch (GRBException e) {
        return new Start(
            null,
            "it needs a licence ("
                + String.valueOf(e.getMessage()).replaceAll("(?s)\\s*\\(user .*", "").strip()
                + "); set GRB_LICENSE_FILE to your licence file");
      } catch (LinkageError e) {
        return new Start(null, "its native libraries don't load on this system: " + e.getMessage());
      }
    }
  }

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public String version() {
    return Stream.of("MAJOR", "MINOR", "TECHNICAL")
        .map(GurobiSolver::versionPart)
        .collect(Collectors.joining("."));
  }

  /** By reflection: a constant would be compiled in, and name the jar that this was built with. */
  private static String versionPart(String part) {
    try {
      return String.valueOf(GRB.class.getField("VERSION_" + part).get(null));
    } catch (ReflectiveOperationException e) {
      return "unknown";
    }
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Optional<String> unavailableReason() {
    return Start.ONCE.calls() == null ? Optional.of(Start.ONCE.failure()) : Optional.empty();
  }

  @Override
  protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    try {
      return Objects.requireNonNull(Start.ONCE.calls())
          .solve(problem, GurobiInput.of(problem, deadline.remaining()), deadline);
    } catch (GRBException e) {
      return failure(e);
    }
  }

  static Solution failure(GRBException e) {
    if (e.getErrorCode() == GRB.Error.SIZE_LIMIT_EXCEEDED) {
      return Solution.withoutPoint(
          Status.UNSUPPORTED,
          "the problem is too large for this size-limited Gurobi licence; set GRB_LICENSE_FILE to a"
              + " full one");
    }
    boolean refused =
        Set.of(
                GRB.Error.UNKNOWN_PARAMETER,
                GRB.Error.VALUE_OUT_OF_RANGE,
                GRB.Error.INVALID_ARGUMENT,
                GRB.Error.ERROR_Q_NOT_PSD)
            .contains(e.getErrorCode());
    return Solution.withoutPoint(
        refused ? Status.UNSUPPORTED : Status.FAILED, "Gurobi: " + e.getMessage());
  }
}

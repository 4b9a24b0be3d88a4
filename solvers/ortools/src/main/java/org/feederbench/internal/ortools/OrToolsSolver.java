package org.feederbench.internal.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.LinearModel;
import org.feederbench.internal.ir.QuadraticEngine;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** OR-Tools, with one engine for linear problems and one for those with integers. */
public abstract class OrToolsSolver extends Backend implements LinearModel.Source {
  private final String name;
  private final Engine continuous;
  private final Engine integer;

  /** The quickest pair on our problems. */
  public static final class Default extends OrToolsSolver implements QuadraticEngine {
    /** Stage 1 of a dozen buses has more, and stage 2 of the paper's feeder fewer. */
    private static final int FEWEST_SQUARES = 800;

    public Default() {
      super("ortools", Engine.CLP, Engine.SCIP);
    }

    /** PDLP wins on large sums of squares, as in stage 1, and loses where much is linear. */
    @Override
    public boolean beatsCuts(Problem problem, SolveOptions options) {
      return problem.objective().linear().size() == 0
          && QuadraticEngine.squares(problem) >= FEWEST_SQUARES
          && Pdlp.takes(problem);
    }

    @Override
    public Solution solveQuadratic(Problem problem, SolveOptions options) {
      return Natives.FAILURE
          .map(reason -> Solution.withoutPoint(Status.FAILED, reason))
          .orElseGet(() -> Pdlp.solve(problem, options));
    }
  }

  public static final class Clp extends OrToolsSolver {
    public Clp() {
      super("ortools-clp", Engine.CLP, Engine.CBC);
    }
  }

  public static final class Glop extends OrToolsSolver {
    public Glop() {
      super("ortools-glop", Engine.GLOP, Engine.SCIP);
    }
  }

  public static final class Highs extends OrToolsSolver {
    public Highs() {
      super("ortools-highs", Engine.HIGHS_LP, Engine.HIGHS_MIP);
    }
  }

  /** Loaded on first use: unpacking the libraries takes a second. */
  private static final class Natives {
    static final Optional<String> FAILURE = load();

    private static Optional<String> load() {
      try {
        Loader.loadNativeLibraries();
        return OrToolsVersion.getMajorNumber() > 0
            ? Optional.empty()
            : Optional.of("it reports no version");
      } catch (LinkageError | RuntimeException e) {
        return Optional.of("its native libraries don't load on this system: " + e.getMessage());
      }
    }
  }

  private OrToolsSolver(String name, Engine continuous, Engine integer) {
    this.name = name;
    this.continuous = continuous;
    this.integer = integer;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isVariant() {
    return !(this instanceof Default);
  }

  @Override
  public String version() {
    String engines = continuous == Engine.HIGHS_LP ? "HiGHS" : continuous.id + ", " + integer.id;
    return (Natives.FAILURE.isEmpty() ? OrToolsVersion.getVersionString() : "unknown")
        + " ("
        + engines
        + ")";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.INTEGER_VARIABLES);
  }

  @Override
  public Optional<String> unavailableReason() {
    return Natives.FAILURE;
  }

  @Override
  public LinearModel open(Problem problem, SolveOptions options) {
    Natives.FAILURE.ifPresent(
        reason -> {
          throw new UnsupportedException(reason);
        });
    return new OrToolsModel(
        problem.features().contains(Feature.INTEGER_VARIABLES) ? integer : continuous,
        problem,
        options);
  }

  @Override
  protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    try (LinearModel model = open(problem, options)) {
      return model.solve(deadline);
    }
  }
}

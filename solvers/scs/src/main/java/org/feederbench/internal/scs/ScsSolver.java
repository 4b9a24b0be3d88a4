package org.feederbench.internal.scs;

import static org.feederbench.internal.scs.ScsLibrary.SCS;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.natives.Arena;
import org.feederbench.internal.natives.NativeBackend;
import org.feederbench.internal.natives.Struct;
import org.feederbench.internal.natives.Workspace;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** SCS: a first-order solver for plain cones and a quadratic objective, with warm starts. */
public class ScsSolver extends NativeBackend {
  private static final int SOLVED = 1;
  private static final int SOLVED_INACCURATE = 2;
  private static final int UNBOUNDED = -1;
  private static final int INFEASIBLE = -2;
  private static final int UNBOUNDED_INACCURATE = -6;
  private static final int INFEASIBLE_INACCURATE = -7;

  /** Time limits within this factor are one limit, less what each translation took. */
  private static final double SAME_LIMIT = 1.02;

  /** x, y and s of the last solve that was allowed a warm start. */
  private List<double[]> last = List.of();

  private int iterationLimit;

  /** With the library's own settings, but for the tolerance and the limits. */
  public static final class Defaults extends ScsSolver {
    @Override
    public String name() {
      return "scs-defaults";
    }

    @Override
    public boolean isVariant() {
      return true;
    }

    @Override
    Map<String, String> tuned(ConicForm form) {
      return Map.of();
    }
  }

  @Override
  public String name() {
    return "scs";
  }

  @Override
  public String version() {
    return ScsLibrary.VERSION
        + (unavailableReason().isEmpty() && !SCS.has("dgeqp3_") ? " (no LAPACK)" : "");
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PLAIN_CONES, Feature.QUADRATIC_OBJECTIVE);
  }

  @Override
  public Optional<String> unavailableReason() {
    return SCS.unavailableReason();
  }

  /** What the search in docs/fairness.md chose. */
  Map<String, String> tuned(ConicForm form) {
    return form.p.value.length == 0 ? Map.of() : Map.of("alpha", "1.8");
  }

  @Override
  protected void setUp(Workspace workspace, ConicForm form, SolveOptions options) {
    Arena arena = workspace.arena;
    Struct settings = settings(form, options, arena);
    iterationLimit = (int) settings.number("max_iters");
    Struct cone =
        ScsLibrary.CONE
            .allocate(arena)
            .set("z", form.equalities)
            .set("l", form.inequalities())
            .set("q", arena.ints(form.coneSizes()))
            .set("qsize", form.cones());
    workspace.hold(
        SCS.call(Pointer.class, "scs_init", data(form, arena), cone.address(), settings.address()),
        address -> SCS.run("scs_finish", address));
  }

  /** SCS takes a new b and c, but neither new matrices nor new settings. */
  @Override
  protected boolean update(Workspace workspace, ConicForm form, SolveOptions options) {
    SolveOptions old = workspace.options();
    if (!Arrays.equals(workspace.form().a.value, form.a.value)
        || !Arrays.equals(workspace.form().p.value, form.p.value)
        || old.tolerance() != options.tolerance()
        || !old.iterationLimit().equals(options.iterationLimit())
        || Math.max(old.timeLimitSeconds(), options.timeLimitSeconds())
            > SAME_LIMIT * Math.min(old.timeLimitSeconds(), options.timeLimitSeconds())) {
      return false;
    }
    try (Arena arena = new Arena()) {
      return SCS.call(
              Integer.class,
              "scs_update",
              workspace.address(),
              arena.doubles(form.b),
              arena.doubles(form.q))
          == 0;
    }
  }

  @Override
  protected Outcome run(Workspace workspace, SolveOptions options, Deadline deadline) {
    ConicForm form = workspace.form();
    if (SCS.has("openblas_set_num_threads")) {
      SCS.run("openblas_set_num_threads", options.threads());
    }
    try (Arena arena = new Arena()) {
      boolean warm =
          options.warmStart()
              && !last.isEmpty()
              && last.get(0).length == form.variables()
              && last.get(1).length == form.rows();
      List<double[]> start =
          warm
              ? last
              : List.of(
                  new double[form.variables()], new double[form.rows()], new double[form.rows()]);
      Struct solution =
          ScsLibrary.SOLUTION
              .allocate(arena)
              .set("x", arena.doubles(start.get(0)))
              .set("y", arena.doubles(start.get(1)))
              .set("s", arena.doubles(start.get(2)));
      Struct info = ScsLibrary.INFO.allocate(arena);
      int code =
          SCS.call(
              Integer.class,
              "scs_solve",
              workspace.address(),
              solution.address(),
              info.address(),
              warm ? 1 : 0);

      int iterations = (int) info.number("iter");
      Status status = status(code, iterations >= iterationLimit);
      String message = code == SOLVED ? "" : "SCS's exit code is " + code;
      double[] x = solution.pointer("x").getDoubleArray(0, form.variables());
      double[] y = solution.pointer("y").getDoubleArray(0, form.rows());
      if (options.warmStart() && (code == SOLVED || code == SOLVED_INACCURATE)) {
        last = List.of(x, y, solution.pointer("s").getDoubleArray(0, form.rows()));
      }
      return switch (code) {
        case SOLVED, SOLVED_INACCURATE -> atIterate(status, message, form, x, y, iterations);
        case INFEASIBLE -> Outcome.infeasible(y, message, iterations);
        case UNBOUNDED -> Outcome.descending(x, message, iterations);
        default -> Outcome.withoutPoint(status, message, iterations);
      };
    }
  }

  private static Status status(int code, boolean outOfIterations) {
    return switch (code) {
      case SOLVED -> Status.OPTIMAL;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.INFEASIBLE_OR_UNBOUNDED;
      // These are SCS's best guess when it hits a limit, and prove nothing.
      case SOLVED_INACCURATE, UNBOUNDED_INACCURATE, INFEASIBLE_INACCURATE ->
          outOfIterations ? Status.ITERATION_LIMIT : Status.TIME_LIMIT;
      default -> outOfIterations ? Status.ITERATION_LIMIT : Status.FAILED;
    };
  }

  private Struct settings(ConicForm form, SolveOptions options, Arena arena) {
    Struct settings = ScsLibrary.SETTINGS.allocate(arena);
    SCS.run("scs_set_default_settings", settings.address());
    settings
        .set("verbose", 0)
        .set("eps_abs", options.tolerance())
        .set("eps_rel", options.tolerance());
    settings.apply(tuned(form));
    double seconds = options.timeLimitSeconds();
    // To SCS, 0 means no limit.
    settings.set("time_limit_secs", Double.isInfinite(seconds) ? 0 : Math.max(1e-9, seconds));
    options.iterationLimit().ifPresent(limit -> settings.set("max_iters", limit));
    settings.apply(options.nativeOptions());
    return settings;
  }

  private static Pointer data(ConicForm form, Arena arena) {
    SparseMatrix p = form.upperP();
    return ScsLibrary.DATA
        .allocate(arena)
        .set("m", form.rows())
        .set("n", form.variables())
        .set(
            "A",
            matrix(form.a.transposeOfRows(0, form.rows(), form.variables()), form.rows(), arena))
        .set("P", p.value.length == 0 ? null : matrix(p, form.variables(), arena))
        .set("b", arena.doubles(form.b))
        .set("c", arena.doubles(form.q))
        .address();
  }

  private static Pointer matrix(SparseMatrix columns, int rows, Arena arena) {
    return ScsLibrary.MATRIX
        .allocate(arena)
        .set("x", arena.doubles(columns.value))
        .set("i", arena.ints(columns.column))
        .set("p", arena.ints(columns.start))
        .set("m", rows)
        .set("n", columns.rows())
        .address();
  }
}

package org.feederbench.internal.qoco;

import static org.feederbench.internal.qoco.QocoLibrary.QOCO;

import com.sun.jna.Pointer;
import java.util.Arrays;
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
import org.feederbench.internal.natives.Watchdog;
import org.feederbench.internal.natives.Workspace;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** QOCO: an interior-point solver for plain cones and a quadratic objective. */
public class QocoSolver extends NativeBackend {
  private static final int SOLVED = 1;
  private static final int SOLVED_INACCURATE = 2;

  /** A solve that ends this far outside is left to the bridge that proves infeasibility. */
  private static final double LOOKS_INFEASIBLE = 1e-3;

  /** With the library's own settings, but for the tolerance and the limits. */
  public static final class Defaults extends QocoSolver {
    @Override
    public String name() {
      return "qoco-defaults";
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
    return "qoco";
  }

  @Override
  public String version() {
    return QocoLibrary.VERSION;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PLAIN_CONES, Feature.QUADRATIC_OBJECTIVE);
  }

  @Override
  public boolean hasCertificates() {
    return false;
  }

  @Override
  public Optional<String> unavailableReason() {
    return QOCO.unavailableReason();
  }

  /** See docs/fairness.md, which also says why the linear case is not what the search chose. */
  Map<String, String> tuned(ConicForm form) {
    return form.p.value.length == 0
        ? Map.of("kkt_static_reg_P", "1e-8")
        : Map.of("kkt_static_reg_A", "1e-10", "kkt_static_reg_P", "1e-8", "max_ir_iters", "1");
  }

  /** Each of QOCO's settings stalls on some problem, and ours must lose none that its own solve. */
  @Override
  protected synchronized Outcome solveForm(
      ConicForm form, SolveOptions options, Deadline deadline) {
    Outcome first = super.solveForm(form, options, deadline);
    if (isVariant() || !hasStalled(first, form, options)) {
      return first;
    }
    QocoSolver defaults = new Defaults();
    Outcome second =
        defaults.solveForm(form, options, new Deadline(deadline.remaining().withWarmStart(false)));
    Outcome best =
        violation(second, form) < violation(first, form) || second.status() == Status.OPTIMAL
            ? second
            : first;
    return new Outcome(
        best.status(),
        best.message(),
        best.x(),
        best.z(),
        best.objective(),
        first.iterations() + second.iterations());
  }

  private static boolean hasStalled(Outcome outcome, ConicForm form, SolveOptions options) {
    if (outcome.status() == Status.OPTIMAL
        || outcome.status() == Status.TIME_LIMIT
        || (outcome.status() == Status.ITERATION_LIMIT && options.iterationLimit().isPresent())) {
      return false;
    }
    double violation = violation(outcome, form);
    // Branch and bound, whose objectives are linear, can do little with a point alone.
    boolean usable =
        form.p.value.length > 0
            && outcome.status() == Status.INACCURATE
            && violation <= options.tolerance();
    return outcome.x() == null || (!usable && violation < LOOKS_INFEASIBLE);
  }

  private static double violation(Outcome outcome, ConicForm form) {
    double[] x = outcome.x();
    if (x == null) {
      return Double.POSITIVE_INFINITY;
    }
    double[] s = new double[form.rows()];
    form.a.multiply(x, s);
    Arrays.setAll(s, i -> form.b[i] - s[i]);
    double worst = 0;
    for (int i = 0; i < form.coneStart[0]; i++) {
      worst = Math.max(worst, i < form.equalities ? Math.abs(s[i]) : -s[i]);
    }
    for (int c = 0; c < form.cones(); c++) {
      double squares =
          Arrays.stream(s, form.coneStart[c] + 1, form.coneStart[c + 1])
              .map(entry -> entry * entry)
              .sum();
      worst = Math.max(worst, Math.sqrt(squares) - s[form.coneStart[c]]);
    }
    return worst;
  }

  private Struct fill(Struct settings, ConicForm form, SolveOptions options) {
    QOCO.run("set_default_settings", settings.address());
    settings.set("abstol", options.tolerance()).set("reltol", options.tolerance());
    settings.apply(tuned(form));
    options.iterationLimit().ifPresent(limit -> settings.set("max_iters", limit));
    settings.apply(options.nativeOptions());
    return settings;
  }

  @Override
  protected void setUp(Workspace workspace, ConicForm form, SolveOptions options) {
    try (Arena arena = new Arena()) {
      Struct settings = fill(QocoLibrary.SETTINGS.allocate(arena), form, options);
      // Not from the arena: qoco_cleanup frees the solver itself.
      Pointer solver = QOCO.call(Pointer.class, "calloc", 1L, (long) QocoLibrary.SOLVER_BYTES);
      if (load(solver, form, settings, arena) == 0) {
        workspace.hold(solver, address -> QOCO.run("qoco_cleanup", address));
      } else {
        QOCO.run("free", solver);
      }
    }
  }

  /** P changes only with the loads that are plugged in, and its pattern then does too. */
  @Override
  protected boolean update(Workspace workspace, ConicForm form, SolveOptions options) {
    if (!Arrays.equals(workspace.form().p.value, form.p.value)) {
      return false;
    }
    Pointer solver = workspace.address();
    fill(
        new Struct(
            QocoLibrary.SETTINGS, new Struct(QocoLibrary.SOLVER, solver).pointer("settings")),
        form,
        options);
    int p = form.equalities;
    try (Arena arena = new Arena()) {
      QOCO.run(
          "qoco_update_vector_data",
          solver,
          arena.doubles(form.q),
          arena.doubles(form.b, 0, p),
          arena.doubles(form.b, p, form.rows()));
      if (!Arrays.equals(workspace.form().a.value, form.a.value)) {
        QOCO.run(
            "qoco_update_matrix_data",
            solver,
            null,
            arena.doubles(form.a.transposeOfRows(0, p, form.variables()).value),
            arena.doubles(form.a.transposeOfRows(p, form.rows(), form.variables()).value));
      }
    }
    return true;
  }

  private static int load(Pointer solver, ConicForm form, Struct settings, Arena arena) {
    int n = form.variables();
    int p = form.equalities;
    int m = form.rows() - p;
    SparseMatrix quadratic = form.upperP();
    return QOCO.call(
        Integer.class,
        "qoco_setup",
        solver,
        n,
        m,
        p,
        quadratic.value.length == 0 ? null : matrix(quadratic, n, arena),
        arena.doubles(form.q),
        p == 0 ? null : matrix(form.a.transposeOfRows(0, p, n), p, arena),
        p == 0 ? null : arena.doubles(form.b, 0, p),
        matrix(form.a.transposeOfRows(p, p + m, n), m, arena),
        arena.doubles(form.b, p, p + m),
        form.inequalities(),
        form.cones(),
        form.cones() == 0 ? null : arena.ints(form.coneSizes()),
        settings.address());
  }

  private static Pointer matrix(SparseMatrix columns, int rows, Arena arena) {
    return QocoLibrary.MATRIX
        .allocate(arena)
        .set("m", rows)
        .set("n", columns.rows())
        .set("nnz", columns.value.length)
        .set("i", arena.ints(columns.column))
        .set("p", arena.ints(columns.start))
        .set("x", arena.doubles(columns.value))
        .address();
  }

  @Override
  protected Outcome run(Workspace workspace, SolveOptions options, Deadline deadline) {
    ConicForm form = workspace.form();
    Struct solver = new Struct(QocoLibrary.SOLVER, workspace.address());
    Struct settings = new Struct(QocoLibrary.SETTINGS, solver.pointer("settings"));
    int code =
        Watchdog.guard(
            deadline,
            () -> settings.set("max_iters", 1),
            () -> QOCO.call(Integer.class, "qoco_solve", solver.address()));
    Struct solution = new Struct(QocoLibrary.SOLUTION, solver.pointer("sol"));
    int iterations = (int) solution.number("iters");
    Status status;
    if (code == SOLVED) {
      status = Status.OPTIMAL;
    } else if (deadline.hasPassed()) {
      status = Status.TIME_LIMIT;
    } else if (iterations >= settings.number("max_iters")) {
      status = Status.ITERATION_LIMIT;
    } else {
      status = code == SOLVED_INACCURATE ? Status.INACCURATE : Status.FAILED;
    }
    String message = code == SOLVED ? "" : "QOCO's status is " + code;

    double[] x = solution.pointer("x").getDoubleArray(0, form.variables());
    double[] z = new double[form.rows()];
    if (form.equalities > 0) {
      solution.pointer("y").read(0, z, 0, form.equalities);
    }
    solution.pointer("z").read(0, z, form.equalities, z.length - form.equalities);
    return atIterate(status, message, form, x, z, iterations);
  }
}

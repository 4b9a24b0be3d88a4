package org.feederbench.internal.qoco;

import static org.feederbench.internal.qoco.QocoLibrary.QOCO;

import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.conic.ConicBackend;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.natives.Arena;
import org.feederbench.internal.natives.Struct;
import org.feederbench.internal.natives.Watchdog;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** QOCO: an interior-point solver for plain cones and a quadratic objective. */
public final class QocoSolver extends ConicBackend {
  private static final int SOLVED = 1;
  private static final int SOLVED_INACCURATE = 2;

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

  @Override
  protected Outcome solveForm(ConicForm form, SolveOptions options, Deadline deadline) {
    try (Arena arena = new Arena()) {
      Struct settings = QocoLibrary.SETTINGS.allocate(arena);
      QOCO.run("set_default_settings", settings.address());
      settings.set("abstol", options.tolerance()).set("reltol", options.tolerance());
      if (form.p.value.length == 0) {
        // With a linear objective its default of 1e-13 stalls on most plug-and-play relaxations.
        settings.set("kkt_static_reg_P", 1e-8);
      } else {
        // With a quadratic one, its default of 1e-8 stops short of our tolerance on some stage 2
        // problems.
        settings.set("kkt_static_reg_A", 1e-10);
      }
      options.iterationLimit().ifPresent(limit -> settings.set("max_iters", limit));
      settings.apply(options.nativeOptions());

      // Not from the arena: qoco_cleanup frees the solver itself.
      Pointer solver = QOCO.call(Pointer.class, "calloc", 1L, (long) QocoLibrary.SOLVER_BYTES);
      int error = setUp(solver, form, settings, arena);
      if (error != 0) {
        QOCO.run("free", solver);
        return Outcome.withoutPoint(
            Status.FAILED, "QOCO could not set the problem up: error " + error, 0);
      }
      try {
        return run(form, new Struct(QocoLibrary.SOLVER, solver), deadline);
      } finally {
        QOCO.run("qoco_cleanup", solver);
      }
    }
  }

  private static int setUp(Pointer solver, ConicForm form, Struct settings, Arena arena) {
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

  private static Outcome run(ConicForm form, Struct solver, Deadline deadline) {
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
    if (code != SOLVED && code != SOLVED_INACCURATE) {
      return Outcome.withoutPoint(status, message, iterations);
    }
    double[] x = solution.pointer("x").getDoubleArray(0, form.variables());
    double[] z = new double[form.rows()];
    if (form.equalities > 0) {
      solution.pointer("y").read(0, z, 0, form.equalities);
    }
    solution.pointer("z").read(0, z, form.equalities, z.length - form.equalities);
    return new Outcome(status, message, x, z, form.objectiveAt(x), iterations);
  }
}

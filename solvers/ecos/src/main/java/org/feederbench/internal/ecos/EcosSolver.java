package org.feederbench.internal.ecos;

import static org.feederbench.internal.ecos.EcosLibrary.ECOS;

import com.sun.jna.Pointer;
import java.util.Arrays;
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
import org.jspecify.annotations.Nullable;

/** ECOS: an interior-point solver for plain cones and a linear objective. */
public class EcosSolver extends NativeBackend {
  /** Its own, which a kept workspace may have lost to an earlier limit. */
  private static final int DEFAULT_ITERATIONS = 100;

  private static final int OPTIMAL = 0;
  private static final int PRIMAL_INFEASIBLE = 1;
  private static final int DUAL_INFEASIBLE = 2;
  private static final int NEARLY_OPTIMAL = 10;

  /** It returns its best iterate then. −2 is a bad direction, and −3 a step out of the cones. */
  private static final Set<Integer> STALLED = Set.of(NEARLY_OPTIMAL, -2, -3);

  /** The same solver today: the search in docs/fairness.md found nothing better than these. */
  public static final class Defaults extends EcosSolver {
    @Override
    public String name() {
      return "ecos-defaults";
    }

    @Override
    public boolean isVariant() {
      return true;
    }
  }

  @Override
  public String name() {
    return "ecos";
  }

  @Override
  public String version() {
    return EcosLibrary.VERSION;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PLAIN_CONES);
  }

  @Override
  public Optional<String> unavailableReason() {
    return ECOS.unavailableReason();
  }

  @Override
  protected void setUp(Workspace workspace, ConicForm form, SolveOptions options) {
    workspace.hold(load(form, workspace), address -> ECOS.run("ECOS_cleanup", address, 0L));
  }

  /** The new numbers go where the old ones were, which is how ECOS knows them to be unscaled. */
  @Override
  protected boolean update(Workspace workspace, ConicForm form, SolveOptions options) {
    int p = form.equalities;
    if (p == 0) {
      // ECOS_updateData reads the matrix of equalities even when there is none.
      return false;
    }
    ECOS.run(
        "ECOS_updateData",
        workspace.address(),
        workspace.array("G", form.a.transposeOfRows(p, form.rows(), form.variables()).value),
        workspace.array("A", form.a.transposeOfRows(0, p, form.variables()).value),
        workspace.array("c", form.q),
        workspace.array("h", Arrays.copyOfRange(form.b, p, form.rows())),
        workspace.array("b", Arrays.copyOf(form.b, p)));
    return true;
  }

  /** ECOS keeps these arrays and rescales them in place, so each is a copy that outlives it. */
  private static @Nullable Pointer load(ConicForm form, Workspace workspace) {
    Arena arena = workspace.arena;
    int p = form.equalities;
    SparseMatrix a = form.a.transposeOfRows(0, p, form.variables());
    SparseMatrix g = form.a.transposeOfRows(p, form.rows(), form.variables());
    return ECOS.call(
        Pointer.class,
        "ECOS_setup",
        (long) form.variables(),
        (long) form.rows() - p,
        (long) p,
        (long) form.inequalities(),
        (long) form.cones(),
        arena.longs(form.coneSizes()),
        0L,
        workspace.array("G", g.value),
        arena.longs(g.start),
        arena.longs(g.column),
        p == 0 ? null : workspace.array("A", a.value),
        p == 0 ? null : arena.longs(a.start),
        p == 0 ? null : arena.longs(a.column),
        workspace.array("c", form.q),
        workspace.array("h", Arrays.copyOfRange(form.b, p, form.rows())),
        p == 0 ? null : workspace.array("b", Arrays.copyOf(form.b, p)));
  }

  @Override
  protected Outcome run(Workspace kept, SolveOptions options, Deadline deadline) {
    ConicForm form = kept.form();
    Struct workspace = new Struct(EcosLibrary.WORKSPACE, kept.address());
    Struct settings = new Struct(EcosLibrary.SETTINGS, workspace.pointer("stgs"));
    Struct stats = new Struct(EcosLibrary.STATS, workspace.pointer("info"));
    settings
        .set("verbose", 0)
        .set("feastol", options.tolerance())
        .set("abstol", options.tolerance())
        .set("reltol", options.tolerance());
    settings.set("maxit", options.iterationLimit().orElse(DEFAULT_ITERATIONS));

    settings.apply(options.nativeOptions());
    stats.set("iter", 0);
    // ECOS stops when its count equals the limit, not when it is past it.
    int exit =
        Watchdog.guard(
            deadline,
            () -> settings.set("maxit", stats.number("iter") + 1),
            () -> ECOS.call(Long.class, "ECOS_solve", workspace.address()).intValue());
    int code = STALLED.contains(exit) && meets(stats, options.tolerance()) ? OPTIMAL : exit;
    int iterations = (int) stats.number("iter");
    Status status =
        switch (code) {
          case OPTIMAL -> Status.OPTIMAL;
          case PRIMAL_INFEASIBLE -> Status.INFEASIBLE;
          case DUAL_INFEASIBLE -> Status.INFEASIBLE_OR_UNBOUNDED;
          default ->
              deadline.hasPassed()
                  ? Status.TIME_LIMIT
                  : iterations >= settings.number("maxit")
                      ? Status.ITERATION_LIMIT
                      : code == NEARLY_OPTIMAL ? Status.INACCURATE : Status.FAILED;
        };
    String message = code == OPTIMAL ? "" : "ECOS's exit code is " + code;
    double[] x = workspace.pointer("x").getDoubleArray(0, form.variables());
    double[] z = new double[form.rows()];
    if (form.equalities > 0) {
      workspace.pointer("y").read(0, z, 0, form.equalities);
    }
    workspace.pointer("z").read(0, z, form.equalities, z.length - form.equalities);
    return switch (code) {
      case PRIMAL_INFEASIBLE -> Outcome.infeasible(z, message, iterations);
      case DUAL_INFEASIBLE -> Outcome.descending(x, message, iterations);
      default -> atIterate(status, message, form, x, z, iterations);
    };
  }

  /**
   * ECOS tests s'z without dividing it by the embedding's τ², which passes 1,000 on large feeders.
   * It then stalls far inside the tolerance, so its true gap is what counts, as for other solvers.
   */
  private static boolean meets(Struct stats, double tolerance) {
    double gap = Math.abs(stats.number("pcost") - stats.number("dcost"));
    return stats.number("pres") <= tolerance
        && stats.number("dres") <= tolerance
        && gap <= tolerance * Math.max(1, Math.abs(stats.number("pcost")));
  }
}

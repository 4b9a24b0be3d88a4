package org.feederbench.internal.natives;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.feederbench.internal.conic.ConicBackend;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.HeldResources;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** A C library. In a warm start it keeps its set-up, where its own update calls allow that. */
public abstract class NativeBackend extends ConicBackend {
  /** One for each backend, and not for each solver: nothing tells us when a solver is done with. */
  private static final Map<String, Workspace> KEPT = new ConcurrentHashMap<>();

  static {
    HeldResources.onRelease(() -> KEPT.keySet().forEach(name -> discard(KEPT.remove(name))));
  }

  private int setUps;

  /** Sets the library up, and hands its structures to {@link Workspace#hold}. */
  protected abstract void setUp(Workspace workspace, ConicForm form, SolveOptions options);

  /**
   * Hands over a form of the same pattern; false, with nothing changed, if the library can't take
   * it.
   */
  protected abstract boolean update(Workspace workspace, ConicForm form, SolveOptions options);

  protected abstract Outcome run(Workspace workspace, SolveOptions options, Deadline deadline);

  /** How often this solver has set the library up. */
  public final int setUps() {
    return setUps;
  }

  @Override
  protected synchronized Outcome solveForm(ConicForm form, SolveOptions given, Deadline deadline) {
    SolveOptions options = deadline.remaining();
    Workspace workspace = options.warmStart() ? KEPT.remove(name()) : null;
    try {
      if (workspace != null
          && equals(workspace.owner)
          && workspace.fits(form, options)
          && update(workspace, form, options)) {
        workspace.form = form;
      } else {
        discard(workspace);
        workspace = new Workspace(this, form, options);
        setUps++;
        setUp(workspace, form, options);
      }
      if (!workspace.isSetUp()) {
        return Outcome.withoutPoint(Status.FAILED, name() + " could not set the problem up", 0);
      }
      Outcome outcome = run(workspace, options, deadline);
      if (options.warmStart() && outcome.x() != null && outcome.z() != null) {
        workspace = KEPT.put(name(), workspace);
      }
      return outcome;
    } finally {
      discard(workspace);
    }
  }

  private static void discard(@Nullable Workspace workspace) {
    if (workspace != null) {
      workspace.close();
    }
  }

  /**
   * The last iterate goes to the checker whatever the library called it, unless it isn't finite.
   */
  protected static Outcome atIterate(
      Status status, String message, ConicForm form, double[] x, double[] z, int iterations) {
    return Arrays.stream(x).allMatch(Double::isFinite)
            && Arrays.stream(z).allMatch(Double::isFinite)
        ? new Outcome(status, message, x, z, form.objectiveAt(x), iterations)
        : Outcome.withoutPoint(status, message, iterations);
  }
}

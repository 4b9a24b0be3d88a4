package org.feederbench.internal.ipm.forest.newton;

import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BorderIterate;
import org.feederbench.internal.ipm.forest.iterate.Bundle;
import org.feederbench.internal.ipm.forest.iterate.CentringTarget;
import org.feederbench.internal.ipm.forest.iterate.PassTotals;
import org.feederbench.internal.ipm.forest.kernels.FactorKernels;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.kernels.RecordMemory;
import org.feederbench.internal.ipm.forest.kernels.Span;
import org.feederbench.internal.ipm.forest.schur.BorderSchur;
import org.feederbench.internal.ipm.forest.schur.FrontPlan;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ipm.forest.structure.Shapes;

/**
 * Newton's steps for a forest and its border. An iteration passes over the trees five times, and
 * does all that a pass needs of a span while that is in the cache.
 */
public final class ForestNewton implements AutoCloseable {
  public final BlockIterate blocks;
  public final BorderIterate outer;
  private final BorderSchur schur;
  private final BundleWorkers workers;
  private final Kernels kernels;
  private final RecordMemory memory;

  public ForestNewton(
      Forest forest, Shapes shapes, Border border, FrontPlan plan, Kernels kernels, int threads) {
    this.kernels = kernels;
    memory = new RecordMemory(Math.toIntExact(BlockIterate.length(shapes)), kernels);
    blocks = new BlockIterate(forest, shapes, memory, kernels.stride());
    outer = new BorderIterate(border, blocks, kernels);
    schur = new BorderSchur(border, plan, blocks, kernels);
    workers = new BundleWorkers(blocks.bundles.size(), forest.slots, threads);
  }

  /** Takes the last step found, as far as given, and measures the new point. */
  public PassTotals advance(double primalStep, double dualStep) {
    outer.move(primalStep, dualStep);
    workers.forEach(b -> advance(blocks.bundles.get(b), primalStep, dualStep));
    PassTotals total = total(1);
    outer.measure(total);
    return total;
  }

  private void advance(Bundle bundle, double primalStep, double dualStep) {
    for (int k = bundle.blocks.length - 1; k >= 0; k--) {
      Span span = bundle.blocks[k];
      Span caps = bundle.caps[k];
      kernels.cones().move(span, primalStep, dualStep);
      if (!caps.isEmpty()) {
        kernels.boxes().move(caps, primalStep, dualStep);
        kernels.caps().measure(caps, dualStep);
        kernels.boxes().measure(caps);
      }
      kernels.residuals().measureDual(span, dualStep);
      kernels.residuals().measurePrimal(span, primalStep);
      kernels.boxes().move(span, primalStep, dualStep);
      kernels.cones().scale(span);
      kernels.boxes().measure(span);
      kernels.cones().aim(span);
    }
  }

  /** Factors, and finds the step towards μ = 0. */
  public PassTotals predict(double leastHessian) {
    outer.invert(leastHessian);
    outer.addRight();
    workers.forEach(this::factor);
    schur.factor(outer);
    solveBorder();
    workers.forEach(this::predictIn);
    PassTotals total = total(1);
    outer.findStep();
    outer.predict(total);
    return total;
  }

  private void factor(int b) {
    Bundle bundle = blocks.bundles.get(b);
    FactorKernels factors = kernels.factors();
    for (int k = bundle.blocks.length - 1; k >= 0; k--) {
      Span span = bundle.blocks[k];
      Span caps = bundle.caps[k];
      factors.assemble(span);
      factors.link(span);
      if (!caps.isEmpty()) {
        kernels.caps().assemble(caps);
        kernels.caps().link(caps);
        kernels.caps().addRight(caps);
      }
      Span[] levels = bundle.levels[k];
      for (int level = levels.length - 1; level >= 0; level--) {
        factors.pivot(levels[level]);
        factors.passUpV(levels[level]);
        factors.passUpFlows(levels[level]);
      }
      kernels.sweeps().up(span);
    }
    schur.inverses.invert(b);
    downThePaths(b);
  }

  private void predictIn(int b) {
    Bundle bundle = blocks.bundles.get(b);
    upThePaths(b);
    for (int k = 0; k < bundle.blocks.length; k++) {
      Span span = bundle.blocks[k];
      Span caps = bundle.caps[k];
      findStep(span, caps);
      if (!caps.isEmpty()) {
        kernels.boxes().predict(caps);
      }
      kernels.cones().predict(span);
      kernels.boxes().predict(span);
    }
  }

  /** Finds the step that removes the residuals and meets this goal. */
  public PassTotals correct(CentringTarget centring, double longestStep) {
    outer.correct(centring);
    outer.addRight();
    workers.forEach(b -> correctIn(b, centring.target(), centring.trust(), centring.kept()));
    solveBorder();
    workers.forEach(this::limitIn);
    PassTotals total = total(longestStep);
    outer.findStep();
    outer.limit(total);
    return total;
  }

  private void correctIn(int b, double target, double trust, double kept) {
    Bundle bundle = blocks.bundles.get(b);
    for (int k = bundle.blocks.length - 1; k >= 0; k--) {
      Span span = bundle.blocks[k];
      Span caps = bundle.caps[k];
      kernels.cones().correct(span, target, trust, kept);
      kernels.boxes().correct(span, target, trust, kept);
      if (!caps.isEmpty()) {
        kernels.boxes().correct(caps, target, trust, kept);
        kernels.caps().addRight(caps);
      }
      kernels.sweeps().up(span);
    }
    downThePaths(b);
  }

  private void limitIn(int b) {
    Bundle bundle = blocks.bundles.get(b);
    upThePaths(b);
    for (int k = 0; k < bundle.blocks.length; k++) {
      Span span = bundle.blocks[k];
      Span caps = bundle.caps[k];
      findStep(span, caps);
      if (!caps.isEmpty()) {
        kernels.caps().finish(caps);
        kernels.boxes().limit(caps);
      }
      kernels.cones().limit(span);
      kernels.boxes().limit(span);
    }
  }

  private void findStep(Span span, Span caps) {
    kernels.sweeps().down(span);
    kernels.sweeps().findConeStep(span);
    if (!caps.isEmpty()) {
      kernels.caps().findStep(caps);
    }
  }

  /** The step at the tied leaves, if the border's multipliers stood still. */
  private void downThePaths(int bundle) {
    kernels.sweeps().down(schur.inverses.paths(bundle));
  }

  private void solveBorder() {
    outer.aimMultipliers();
    schur.solve(outer.dy);
    outer.addTies();
  }

  private void upThePaths(int bundle) {
    kernels.sweeps().addUp(schur.inverses.paths(bundle));
  }

  private PassTotals total(double longestStep) {
    PassTotals total = new PassTotals(longestStep);
    for (Bundle bundle : blocks.bundles) {
      total.take(bundle.totals, bundle.trees.length);
    }
    return total;
  }

  /** The blocks' values must not be read after this. */
  @Override
  public void close() {
    workers.close();
    memory.close();
  }
}

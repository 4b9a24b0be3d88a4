package org.feederbench.internal.ipm.forest.newton;

import java.util.Arrays;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BorderIterate;
import org.feederbench.internal.ipm.forest.iterate.CapIterate;
import org.feederbench.internal.ipm.forest.iterate.CentringTarget;
import org.feederbench.internal.ipm.forest.iterate.ConeScaling;
import org.feederbench.internal.ipm.forest.iterate.ConeSteps;
import org.feederbench.internal.ipm.forest.iterate.PassTotals;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * Newton's steps for a forest and its border. All that one tree needs is done together, while it is
 * in the cache.
 */
public final class ForestNewton {
  public final BlockIterate blocks;
  public final BorderIterate outer;

  private final Forest forest;
  private final int[] leafStart;
  private final CapIterate caps;
  private final TiedLeafPaths leafPaths;
  private final ConeScaling scaling;
  private final ConeSteps cones;
  private final TreeFactors factors;
  private final TreeSweeps sweeps;
  private final BorderSchur schur;
  private final TreeWorkers workers;
  private final PassTotals[] treeTotals;

  public ForestNewton(Forest forest, Border border, int[] envelope, TreeWorkers workers) {
    this.forest = forest;
    this.workers = workers;
    leafStart = border.start();

    blocks = new BlockIterate(forest);
    caps = blocks.caps;
    outer = new BorderIterate(border);
    leafPaths = new TiedLeafPaths(forest, border);
    scaling = new ConeScaling(forest.slots);
    cones = new ConeSteps(forest.slots, scaling, blocks.x, blocks.z);
    factors = new TreeFactors(forest, scaling, caps.weight);
    sweeps = new TreeSweeps(forest, factors, scaling, cones, blocks);
    schur = new BorderSchur(border, leafPaths, envelope, factors);
    treeTotals = new PassTotals[forest.trees()];
    Arrays.setAll(treeTotals, tree -> new PassTotals());
  }

  /** Takes the last step found, as far as given, and measures the new point. */
  public PassTotals advance(double primalStep, double dualStep) {
    outer.move(primalStep, dualStep);
    workers.forEachTree(tree -> advance(tree, primalStep, dualStep));
    PassTotals total = total(1);
    outer.measure(blocks.y, total);
    return total;
  }

  private void advance(int tree, double primalStep, double dualStep) {
    int from = forest.from(tree);
    int to = forest.to(tree);
    cones.move(from, to, primalStep, dualStep);
    blocks.v.move(from, to, primalStep, dualStep);
    caps.move(tree, primalStep, dualStep);
    blocks.moveMultipliers(from, to, dualStep);
    blocks.beginResiduals(from, to);
    outer.draw(leafStart[tree], leafStart[tree + 1], blocks.shortfall);
    treeTotals[tree].clear(1);
    blocks.measure(tree, treeTotals[tree]);
    scaling.scale(from, to, blocks.x, blocks.z, treeTotals[tree]);
  }

  /** Factors, and finds the step towards μ = 0. */
  public PassTotals predict(double leastHessian) {
    outer.scale(leastHessian);

    workers.forEachTree(this::factor);
    schur.factor(outer.compliance);
    solveBorder();
    workers.forEachTree(this::predictIn);
    PassTotals total = total(1);
    outer.findStep(blocks.dy);
    outer.predict(total);
    return total;
  }

  private void factor(int tree) {
    int from = forest.from(tree);
    int to = forest.to(tree);
    blocks.v.scale(from, to);
    caps.scale(tree, scaling);
    factors.begin(from, to);
    outer.addCompliance(
        leafStart[tree], leafStart[tree + 1], factors.compliance, factors.crossCompliance);
    factors.factor(from, to, blocks.v.hessian);
    schur.invert(tree);
    blocks.v.aim(from, to);
    cones.aim(from, to, blocks);
    sweepUp(tree);
  }

  private void predictIn(int tree) {
    sweepDown(tree);
    treeTotals[tree].clear(1);
    cones.predict(forest.from(tree), forest.to(tree), treeTotals[tree]);
    caps.w.predict(caps.from(tree), caps.to(tree), treeTotals[tree]);
    blocks.v.predict(forest.from(tree), forest.to(tree), treeTotals[tree]);
  }

  /** Finds the step that removes the residuals and meets this goal. */
  public PassTotals correct(CentringTarget centring, double longestStep) {
    outer.correct(centring);
    workers.forEachTree(
        tree -> {
          caps.w.correct(caps.from(tree), caps.to(tree), centring);
          blocks.v.correct(forest.from(tree), forest.to(tree), centring);
          cones.correct(forest.from(tree), forest.to(tree), centring);
          sweepUp(tree);
        });
    solveBorder();
    workers.forEachTree(
        tree -> {
          sweepDown(tree);
          treeTotals[tree].clear(longestStep);
          cones.limit(forest.from(tree), forest.to(tree), treeTotals[tree]);
          caps.limit(tree, treeTotals[tree]);
          blocks.v.limit(forest.from(tree), forest.to(tree), treeTotals[tree]);
        });
    PassTotals total = total(longestStep);
    outer.findStep(blocks.dy);
    outer.limit(total);
    return total;
  }

  private void sweepUp(int tree) {
    caps.addRight(tree, scaling, cones.right);
    sweeps.begin(forest.from(tree), forest.to(tree));
    outer.addRight(leafStart[tree], leafStart[tree + 1], sweeps.right);
    sweeps.up(forest.from(tree), forest.to(tree));
    sweeps.peekDown(leafPaths.slots, leafPaths.treeStart[tree], leafPaths.treeStart[tree + 1]);
  }

  private void solveBorder() {
    outer.aimMultipliers(blocks.dy);
    schur.solve(outer.dy);
  }

  private void sweepDown(int tree) {
    outer.addTies(leafStart[tree], leafStart[tree + 1], sweeps.right);
    sweeps.addUp(leafPaths.slots, leafPaths.treeStart[tree], leafPaths.treeStart[tree + 1]);
    sweeps.down(forest.from(tree), forest.to(tree));
    caps.findStep(tree, scaling, cones.step);
  }

  private PassTotals total(double longestStep) {
    PassTotals total = new PassTotals();
    total.clear(longestStep);
    for (PassTotals totals : treeTotals) {
      total.add(totals);
    }
    return total;
  }
}

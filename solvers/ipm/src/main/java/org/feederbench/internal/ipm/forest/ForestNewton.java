package org.feederbench.internal.ipm.forest;

import java.util.Arrays;

/**
 * Newton's steps for a forest and its border. All that one tree needs is done together, while it is
 * in the cache.
 */
final class ForestNewton {
  final BlockIterate blocks;
  final BorderIterate outer;

  private final Forest forest;
  private final int[] leafStart;
  private final int outerCount;
  private final Skeleton skeleton;
  private final ConeScaling scaling;
  private final ConeSteps cones;
  private final TreeFactors factors;
  private final TreeSweeps sweeps;
  private final BorderSchur schur;
  private final Crew crew;
  private final Tally[] tallies;

  ForestNewton(Forest forest, Border border, int[] envelope, Crew crew) {
    this.forest = forest;
    this.crew = crew;
    leafStart = border.start();
    outerCount = border.boxes().size();
    blocks = new BlockIterate(forest);
    outer = new BorderIterate(border);
    skeleton = new Skeleton(forest, border);
    scaling = new ConeScaling(forest.slots);
    cones = new ConeSteps(forest.slots, scaling, blocks);
    factors = new TreeFactors(forest, scaling);
    sweeps = new TreeSweeps(forest, factors, scaling, cones, blocks);
    schur = new BorderSchur(border, skeleton, envelope, factors);
    tallies = new Tally[forest.trees()];
    Arrays.setAll(tallies, tree -> new Tally());
  }

  /** Takes the last step found, as far as given, and measures the new point. */
  Tally advance(double primalStep, double dualStep) {
    outer.move(primalStep, dualStep);
    crew.forEachTree(tree -> advance(tree, primalStep, dualStep));
    Tally total = total(1);
    outer.measure(blocks.y, total);
    return total;
  }

  private void advance(int tree, double primalStep, double dualStep) {
    int from = forest.from(tree);
    int to = forest.to(tree);
    cones.move(from, to, primalStep, dualStep);
    blocks.v.move(from, to, primalStep, dualStep);
    blocks.moveMultipliers(from, to, dualStep);
    blocks.beginResiduals(from, to);
    outer.draw(leafStart[tree], leafStart[tree + 1], blocks.shortfall);
    tallies[tree].clear(1);
    blocks.measure(from, to, tallies[tree]);
    scaling.scale(from, to, blocks.x, blocks.z, tallies[tree]);
  }

  /** Factors, and finds the step towards μ = 0. */
  Tally predict(double leastHessian) {
    outer.scale(leastHessian);
    outer.variables.aim(0, outerCount);
    crew.forEachTree(this::factor);
    schur.factor(outer.compliance);
    solveBorder();
    crew.forEachTree(this::predictIn);
    Tally total = total(1);
    outer.findStep(blocks.dy);
    outer.variables.predict(0, outerCount, total);
    return total;
  }

  private void factor(int tree) {
    int from = forest.from(tree);
    int to = forest.to(tree);
    blocks.v.scale(from, to);
    factors.begin(from, to);
    outer.addCompliance(leafStart[tree], leafStart[tree + 1], factors.compliance);
    factors.factor(from, to, blocks.v.hessian);
    schur.invert(tree);
    blocks.v.aim(from, to);
    cones.aim(from, to);
    sweepUp(tree);
  }

  private void predictIn(int tree) {
    sweepDown(tree);
    tallies[tree].clear(1);
    cones.predict(forest.from(tree), forest.to(tree), tallies[tree]);
    blocks.v.predict(forest.from(tree), forest.to(tree), tallies[tree]);
  }

  /** Finds the step that removes the residuals and meets this goal. */
  Tally correct(Goal goal, double longestStep) {
    outer.variables.correct(0, outerCount, goal);
    crew.forEachTree(
        tree -> {
          blocks.v.correct(forest.from(tree), forest.to(tree), goal);
          cones.correct(forest.from(tree), forest.to(tree), goal);
          sweepUp(tree);
        });
    solveBorder();
    crew.forEachTree(
        tree -> {
          sweepDown(tree);
          tallies[tree].clear(longestStep);
          cones.limit(forest.from(tree), forest.to(tree), tallies[tree]);
          blocks.v.limit(forest.from(tree), forest.to(tree), tallies[tree]);
        });
    Tally total = total(longestStep);
    outer.findStep(blocks.dy);
    outer.variables.limit(0, outerCount, total);
    return total;
  }

  private void sweepUp(int tree) {
    sweeps.begin(forest.from(tree), forest.to(tree));
    outer.addRight(leafStart[tree], leafStart[tree + 1], sweeps.right);
    sweeps.up(forest.from(tree), forest.to(tree));
    sweeps.peekDown(skeleton.slots, skeleton.treeStart[tree], skeleton.treeStart[tree + 1]);
  }

  private void solveBorder() {
    outer.aimMultipliers(blocks.dy);
    schur.solve(outer.dy);
  }

  private void sweepDown(int tree) {
    outer.addTies(leafStart[tree], leafStart[tree + 1], sweeps.right);
    sweeps.addUp(skeleton.slots, skeleton.treeStart[tree], skeleton.treeStart[tree + 1]);
    sweeps.down(forest.from(tree), forest.to(tree));
  }

  private Tally total(double longestStep) {
    Tally total = new Tally();
    total.clear(longestStep);
    for (Tally tally : tallies) {
      total.add(tally);
    }
    return total;
  }
}

package org.feederbench.internal.ipm.forest.iterate;

import org.feederbench.internal.ipm.forest.kernels.ConeKernels;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.kernels.Span;
import org.feederbench.internal.ipm.forest.lanes.Lanes;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Disc;

/**
 * The cones of the border's {@link Disc}s, each as {@code radius · radius ≥ p² + q²}. A disc joins
 * the Hessians of its two variables into a 2 by 2 block.
 */
public final class DiscIterate {
  private static final ConeKernels CONES = Kernels.PLAIN.cones();

  private final Border border;
  private final BlockIterate blocks;
  private final double[] variables;
  private final double[] r;
  private final double[] totals = new double[Fields.TOTALS_SIZE];
  private final Span all;
  private final Entry[] entries;

  /** A disc, with the addresses of its own record and of its variables'. */
  private static final class Entry {
    final Disc disc;
    final int i;
    final int p;
    final int q;

    /** The entry off the diagonal of the block's inverse. */
    double cross;

    /** Each variable's right-hand side less its pull. */
    double pForce;

    double qForce;

    Entry(Disc disc, int i) {
      this.disc = disc;
      this.i = i;
      p = BorderIterate.address(disc.p().variable());
      q = BorderIterate.address(disc.q().variable());
    }
  }

  DiscIterate(Border border, double[] variables, BlockIterate blocks) {
    this.border = border;
    this.variables = variables;
    this.blocks = blocks;
    entries = new Entry[border.discs().size()];
    int[] at = new int[entries.length];
    for (int k = 0; k < at.length; k++) {
      at[k] = Fields.address(k / Lanes.WIDTH, Fields.CONE_END) + k % Lanes.WIDTH;
      entries[k] = new Entry(border.discs().get(k), at[k]);
    }
    r = new double[(int) Fields.length(Lanes.padded(at.length) / Lanes.WIDTH, Fields.CONE_END)];
    all = new Span(new Span.Records(r, at, at, r, at), totals);
  }

  /** Starts the duals on the central path for μ, once the variables are inside their discs. */
  public void start(double mu) {
    for (Entry each : entries) {
      follow(each);
      double radius = each.disc.radius();
      double p = r[each.i + Fields.P];
      double q = r[each.i + Fields.Q];
      double share = mu / (radius * radius - p * p - q * q);
      r[each.i + Fields.Z_L] = share * radius;
      r[each.i + Fields.Z_S] = share * radius;
      r[each.i + Fields.Z_P] = -share * p;
      r[each.i + Fields.Z_Q] = -share * q;
    }
  }

  private void follow(Entry each) {
    r[each.i + Fields.L] = each.disc.radius();
    r[each.i + Fields.S] = each.disc.radius();
    r[each.i + Fields.P] = each.disc.p().valueAt(variables[each.p + Fields.X]);
    r[each.i + Fields.Q] = each.disc.q().valueAt(variables[each.q + Fields.X]);
  }

  void measure(PassTotals total) {
    for (Entry each : entries) {
      follow(each);
      variables[each.p + Fields.CONE_PULL] = 2 * each.disc.p().slope() * r[each.i + Fields.Z_P];
      variables[each.q + Fields.CONE_PULL] = 2 * each.disc.q().slope() * r[each.i + Fields.Z_Q];
      r[each.i + Fields.RIGHT_L] = 0;
      r[each.i + Fields.RIGHT_P] = 0;
      r[each.i + Fields.RIGHT_Q] = 0;
    }
    CONES.scale(all);
    total.take(totals, Lanes.WIDTH);
  }

  /** Inverts {@code diag(h) + g g'} without a subtraction, where g is the sheared l's gradient. */
  void invert() {
    for (Entry each : entries) {
      Disc.Axis p = each.disc.p();
      Disc.Axis q = each.disc.q();
      double stiffness = 2 * r[each.i + Fields.AREA_INVERSE];
      double hp = 1 / variables[each.p + Fields.COMPLIANCE] + stiffness * p.slope() * p.slope();
      double hq = 1 / variables[each.q + Fields.COMPLIANCE] + stiffness * q.slope() * q.slope();
      double gp = 2 * r[each.i + Fields.SHEAR_P] * r[each.i + Fields.L_INVERSE] * p.slope();
      double gq = 2 * r[each.i + Fields.SHEAR_Q] * r[each.i + Fields.L_INVERSE] * q.slope();
      double over = 1 / (hp * hq + hp * gq * gq + hq * gp * gp);
      variables[each.p + Fields.COMPLIANCE] = (hq + gq * gq) * over;
      variables[each.q + Fields.COMPLIANCE] = (hp + gp * gp) * over;
      each.cross = -gp * gq * over;
      if (border.isLeaf(p.variable())) {
        int block = blocks.address[border.equation()[p.variable()] >> 1];
        blocks.values[block + Fields.SUM_AB] +=
            border.weight()[p.variable()] * border.weight()[q.variable()] * each.cross;
      }
    }
  }

  /** Keeps what {@link #findStep} needs of the pulls, which the variables' own step uses up. */
  void holdForces() {
    for (Entry each : entries) {
      each.pForce = variables[each.p + Fields.RIGHT] - variables[each.p + Fields.PULL];
      each.qForce = variables[each.q + Fields.RIGHT] - variables[each.q + Fields.PULL];
    }
  }

  /** Adds the cross terms to the variables' steps, and shears them. */
  void findStep() {
    for (Entry each : entries) {
      variables[each.p + Fields.DX] += each.cross * each.qForce;
      variables[each.q + Fields.DX] += each.cross * each.pForce;
      double p = each.disc.p().slope() * variables[each.p + Fields.DX];
      double q = each.disc.q().slope() * variables[each.q + Fields.DX];
      r[each.i + Fields.STEP_P] = p;
      r[each.i + Fields.STEP_Q] = q;
      r[each.i + Fields.STEP_L] =
          -2 * (r[each.i + Fields.SHEAR_P] * p + r[each.i + Fields.SHEAR_Q] * q);
    }
  }

  void predict(PassTotals total) {
    CONES.predict(all);
    total.take(totals, Lanes.WIDTH);
  }

  void correct(CentringTarget centring) {
    CONES.correct(all, centring.target(), centring.trust(), centring.kept());
    for (Entry each : entries) {
      double twice = 2 * r[each.i + Fields.RIGHT_L];
      variables[each.p + Fields.RIGHT] +=
          each.disc.p().slope() * (r[each.i + Fields.RIGHT_P] - r[each.i + Fields.SHEAR_P] * twice);
      variables[each.q + Fields.RIGHT] +=
          each.disc.q().slope() * (r[each.i + Fields.RIGHT_Q] - r[each.i + Fields.SHEAR_Q] * twice);
    }
  }

  void limit(PassTotals total) {
    CONES.limit(all);
    total.take(totals, Lanes.WIDTH);
  }

  void move(double primalStep, double dualStep) {
    CONES.move(all, primalStep, dualStep);
  }
}

package org.feederbench.internal.ipm.forest.kernels;

import org.feederbench.internal.ipm.forest.lanes.VectorClasses;
import org.feederbench.internal.ipm.forest.lanes.VectorModule;

/**
 * All kernels, in plain loops or in vector instructions. Both give the same bits.
 *
 * @param stride the lanes that one call covers
 */
public record Kernels(
    int stride,
    BoxKernels boxes,
    ConeKernels cones,
    ResidualKernels residuals,
    FactorKernels factors,
    SweepKernels sweeps,
    CapKernels caps,
    InverseKernels inverses,
    PanelKernels panels) {
  public static final Kernels PLAIN =
      new Kernels(
          1,
          new BoxKernels(),
          new ConeKernels(),
          new ResidualKernels(),
          new FactorKernels(),
          new SweepKernels(),
          new CapKernels(),
          new InverseKernels(),
          new PanelKernels());

  /** In vector instructions if this JVM has them, and otherwise {@link #PLAIN}. */
  public static Kernels widest() {
    return Widest.KERNELS;
  }

  /** Made on first use. */
  private static final class Widest {
    static final Kernels KERNELS = in(VectorModule.lanes());

    private static Kernels in(int lanes) {
      return lanes == 1
          ? PLAIN
          : new Kernels(
              lanes,
              VectorClasses.instanceOf(BoxKernels.class, lanes),
              VectorClasses.instanceOf(ConeKernels.class, lanes),
              VectorClasses.instanceOf(ResidualKernels.class, lanes),
              VectorClasses.instanceOf(FactorKernels.class, lanes),
              VectorClasses.instanceOf(SweepKernels.class, lanes),
              VectorClasses.instanceOf(CapKernels.class, lanes),
              VectorClasses.instanceOf(InverseKernels.class, lanes),
              VectorClasses.instanceOf(PanelKernels.class, lanes));
    }
  }
}

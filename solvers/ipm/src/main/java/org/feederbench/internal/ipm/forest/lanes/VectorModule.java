package org.feederbench.internal.ipm.forest.lanes;

/** Finds out whether this JVM has the Vector API, and the means to make it fast. */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** How many of the {@link Lanes#WIDTH} lanes one instruction covers; 1 without vectors. */
  public static int lanes() {
    String mode = System.getProperty("java.vm.info", "");
    // Without the optimising compiler, each vector is an object on the heap.
    if (!mode.contains("mixed mode") || mode.contains("emulated-client")) {
      return 1;
    }
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        // This works if the launcher exported the package. Unlike --add-modules, it prints no
        // warning, and lets a JVM without the module start.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      Object preferred =
          Class.forName(NAME + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
      return Math.min(
          Lanes.WIDTH,
          (int) Class.forName(NAME + ".VectorSpecies").getMethod("length").invoke(preferred));
    } catch (ReflectiveOperationException e) {
      return 1;
    }
  }
}

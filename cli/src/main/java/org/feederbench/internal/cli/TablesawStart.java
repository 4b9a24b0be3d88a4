package org.feederbench.internal.cli;

import java.util.function.Supplier;
import org.feederbench.internal.results.simulation.LibraryStart;
import tech.tablesaw.api.Table;

/**
 * When it starts, Tablesaw searches every jar on the class path for more readers and writers, which
 * takes over a second of processor time. We name those that we use, so the class path is hidden
 * from it.
 */
final class TablesawStart {
  private static final String CLASS_PATH = "java.class.path";

  private static final LibraryStart START = new LibraryStart(TablesawStart::start);

  private TablesawStart() {}

  /** Starts it on another thread during this work, which must not read the class path. */
  static <T> T during(Supplier<T> work) {
    return START.during(work);
  }

  private static void start() {
    String classPath = System.getProperty(CLASS_PATH, "");
    System.setProperty(CLASS_PATH, "");
    try {
      Table.create();
    } finally {
      System.setProperty(CLASS_PATH, classPath);
    }
  }
}

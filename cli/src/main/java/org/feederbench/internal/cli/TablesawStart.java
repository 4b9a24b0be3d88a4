package org.feederbench.internal.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import tech.tablesaw.api.Table;

/**
 * When it starts, Tablesaw searches every jar on the class path for more readers and writers, which
 * takes over a second of processor time. We name those that we use, so the class path is hidden
 * from it.
 */
final class TablesawStart {
  private static final String CLASS_PATH = "java.class.path";

  private static boolean started;

  private TablesawStart() {}

  /** Starts it on another thread during this work, which must not read the class path. */
  static synchronized <T> T during(Supplier<T> work) {
    if (started) {
      return work.get();
    }
    started = true;
    String classPath = System.getProperty(CLASS_PATH, "");
    System.setProperty(CLASS_PATH, "");
    CompletableFuture<Table> start = CompletableFuture.supplyAsync(Table::create);
    try {
      return work.get();
    } finally {
      start.join();
      System.setProperty(CLASS_PATH, classPath);
    }
  }
}

package org.feederbench.internal.results.simulation;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Starts a library on another thread, once, while other work goes on. */
public final class LibraryStart {
  private final Runnable firstUse;
  private final AtomicBoolean started = new AtomicBoolean();

  public LibraryStart(Runnable firstUse) {
    this.firstUse = firstUse;
  }

  /** Waits for that thread after the work, since two that start one library can deadlock. */
  public <T> T during(Supplier<T> work) {
    if (started.getAndSet(true)) {
      return work.get();
    }
    CompletableFuture<?> start = CompletableFuture.runAsync(firstUse);
    try {
      return work.get();
    } finally {
      // A fault there comes again when the library is needed, and is reported then.
      start.exceptionally(fault -> null).join();
    }
  }
}

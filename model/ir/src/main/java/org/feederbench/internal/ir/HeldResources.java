package org.feederbench.internal.ir;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What backends keep between solves, such as a licence's seat or an idle child process. */
public final class HeldResources {
  private static final List<Runnable> RELEASES = new CopyOnWriteArrayList<>();

  private HeldResources() {}

  /** The action may run any number of times, and the backend must work again after it. */
  public static void onRelease(Runnable release) {
    RELEASES.add(release);
  }

  /** For before another process needs them. */
  public static void release() {
    RELEASES.forEach(Runnable::run);
  }
}

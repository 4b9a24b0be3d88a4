package org.feederbench.api;

/** Follows long work, on the thread that does it. */
@FunctionalInterface
public interface Progress {
  /**
   * Called as the work goes on.
   *
   * @param share how much is done, from 0 to 1
   * @param task what is going on, in words that may change between versions; may be empty
   */
  void advanced(double share, String task);
}

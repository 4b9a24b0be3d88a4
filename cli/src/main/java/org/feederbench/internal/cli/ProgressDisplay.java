package org.feederbench.internal.cli;

import java.util.Objects;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.api.Progress;
import org.jspecify.annotations.Nullable;

/** A bar that appears only once there is work, so that a refusal stands alone. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private final Console console;
  private final String name;
  private final int ticks;
  private @Nullable ProgressBar bar;

  ProgressDisplay(Console console, String name, int ticks) {
    this.console = console;
    this.name = name;
    this.ticks = ticks;
  }

  @Override
  public void advanced(double share, String task) {
    bar = Objects.requireNonNullElseGet(bar, () -> console.progress(name, ticks));
    bar.stepTo(Math.round(ticks * share)).setExtraMessage(task);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}

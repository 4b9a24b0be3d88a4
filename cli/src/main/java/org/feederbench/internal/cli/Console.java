package org.feederbench.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.feederbench.internal.results.output.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's words go, and the option that makes its result JSON. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class Console {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print the result as one JSON value.")
  private boolean json;

  private String lastBar = "";

  void result(JsonNode value, String text) {
    result(json ? Json.text(value) : "", text);
  }

  void result(String jsonText, String text) {
    command.commandLine().getOut().print(json ? jsonText : text);
    command.commandLine().getOut().flush();
  }

  void note(String text) {
    command.commandLine().getErr().println(text);
  }

  /** A bar draws itself again when it closes. */
  private void noteOnce(String text) {
    if (!text.equals(lastBar)) {
      note(text);
    }
    lastBar = text;
  }

  void warn(String text) {
    note("warning: " + text);
  }

  /** Redrawn in place on a terminal; in a log, a new line now and then. */
  ProgressBar progress(String task, int total) {
    ProgressBarBuilder bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII);
    // Java can't tell whether standard error is a terminal, so the launcher says.
    return Boolean.getBoolean("feederbench.terminal")
        ? bar.setUpdateIntervalMillis(250)
            .setConsumer(new ConsoleProgressBarConsumer(System.err, 79))
            .build()
        : bar.setUpdateIntervalMillis(10_000)
            .setConsumer(new DelegatingProgressBarConsumer(this::noteOnce, 79))
            .build();
  }
}

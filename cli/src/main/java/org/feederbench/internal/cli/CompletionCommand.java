package org.feederbench.internal.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description =
        "Print the script for tab completion in bash or zsh: source <(feederbench completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    command
        .commandLine()
        .getOut()
        .print(AutoComplete.bash(command.root().name(), command.root().commandLine()) + "\n");
    return Main.DONE;
  }
}

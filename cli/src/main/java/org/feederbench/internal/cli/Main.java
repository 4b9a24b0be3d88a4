package org.feederbench.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import org.feederbench.internal.benchmarks.store.SaveException;
import org.feederbench.internal.bridges.UnavailableSolverException;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.ir.Version;
import org.feederbench.internal.ir.files.ProblemFileException;
import org.feederbench.internal.mpc.SolveException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Results go to standard output, and everything else to standard error. */
@Command(
    name = "feederbench",
    description = "Benchmarks solvers on plug-and-play MPC for radial distribution feeders.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.class)
public final class Main implements CommandLine.IVersionProvider {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          BenchCommand.class,
          ReportCommand.class,
          CompareCommand.class,
          SimulateCommand.class,
          ExactnessCommand.class,
          BaselinesCommand.class,
          InitCommand.class,
          CheckCommand.class,
          FlowCommand.class,
          LibraryCommand.class,
          ExportCommand.class,
          SolveCommand.class,
          VerifyCommand.class,
          SolversCommand.class,
          CompletionCommand.class);

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // For the libraries' sake: JMH formats numbers in the default locale.
    Locale.setDefault(Locale.ROOT);
    System.exit(run(writer(StandardOutput.open()), writer(System.err), arguments));
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return Notes.during(note -> err.println("note: " + note), () -> execute(out, err, arguments));
  }

  private static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return TablesawStart.during(() -> commandLine(arguments))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, all) -> badUsage(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("feederbench: out of memory; give Java more with, for example, JAVA_OPTS=-Xmx8g");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading a command's options takes time, so one that is named first is read alone. Not {@code
   * completion}, whose script lists them all.
   */
  private static CommandLine commandLine(String... arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command != CompletionCommand.class)
            .filter(command -> command.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine commandLine = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
    return commandLine;
  }

  private static int badUsage(ParameterException e, PrintWriter err) {
    err.println("feederbench: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Exception thrown, PrintWriter err) throws Exception {
    // The library hands our exceptions on inside Java's own.
    Throwable e =
        (thrown instanceof IllegalArgumentException || thrown instanceof IllegalStateException)
                && thrown.getCause() instanceof RuntimeException cause
            ? cause
            : thrown;
    if (e instanceof InputException
        || e instanceof ProblemFileException
        || e instanceof UnavailableSolverException
        || e instanceof InvalidPathException) {
      err.println("feederbench: " + e.getMessage());
      return BAD_INPUT;
    }
    if (e instanceof SolveException || e instanceof IOException) {
      err.println(
          "feederbench: "
              + (e instanceof SolveException || e instanceof SaveException
                  ? e.getMessage()
                  : "can't save the results: " + e));
      return FAILED;
    }
    // A fault of ours, for which the stack trace is the report.
    throw thrown;
  }

  @Override
  public String[] getVersion() {
    return new String[] {"feederbench " + Version.current()};
  }
}

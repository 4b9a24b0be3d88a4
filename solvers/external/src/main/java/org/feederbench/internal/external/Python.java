package org.feederbench.internal.external;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Runs the backends of our Python package, which is among this module's resources. */
final class Python {
  static final String VARIABLE = "FEEDERBENCH_PYTHON";

  /** The folder in the cache that {@code scripts/setup-solvers} makes. */
  private static final String CLARABEL = "clarabel-0.11.1";

  private static final String PACKAGE = "feederbench/__init__.py";

  // Unlike -m, this imports nothing from the working folder, which may hold anybody's files.
  private static final String LAUNCH =
      "import sys; sys.path[:] = [sys.argv.pop(1)] + [p for p in sys.path if p]; import runpy;"
          + " runpy.run_module(sys.argv.pop(1), run_name='__main__')";

  final String interpreter;

  Python(String interpreter) {
    this.interpreter = interpreter;
  }

  static Python users() {
    return new Python(environment(VARIABLE).orElse("python3"));
  }

  /** The one that was set up for Clarabel, unless there is none or the user names another. */
  static Python withClarabel() {
    String home = environment("HOME").orElse(System.getProperty("user.home"));
    String cache =
        environment("FEEDERBENCH_CACHE")
            .orElse(environment("XDG_CACHE_HOME").orElse(home + "/.cache") + "/feederbench");
    Path own = Path.of(cache, CLARABEL, "bin", "python").toAbsolutePath();
    return environment(VARIABLE).isEmpty() && Files.isExecutable(own)
        ? new Python(own.toString())
        : users();
  }

  private static Optional<String> environment(String variable) {
    return Optional.ofNullable(System.getenv(variable)).filter(value -> !value.isEmpty());
  }

  Program program(String module, String argument, String remedy) {
    return new Program(interpreter, command(module, argument), remedy);
  }

  List<String> command(String module, String argument) {
    return List.of(
        interpreter, "-c", LAUNCH, importPath(), "feederbench.backends." + module, argument);
  }

  /** A folder, or one inside a jar, from which Python can import too. */
  static String importPath() {
    URL file = Objects.requireNonNull(Python.class.getResource("/python/" + PACKAGE), PACKAGE);
    try {
      return (file.openConnection() instanceof JarURLConnection jar
              ? Path.of(jar.getJarFileURL().toURI()).resolve("python")
              : Path.of(file.toURI()).resolve("../..").normalize())
          .toString();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}

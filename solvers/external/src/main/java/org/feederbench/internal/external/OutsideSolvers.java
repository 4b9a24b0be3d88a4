package org.feederbench.internal.external;

import java.io.EOFException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.internal.ir.BackendSource;
import org.feederbench.ir.Solver;
import org.jspecify.annotations.Nullable;

/** The executables {@code feederbench-solver-NAME} on the PATH, Clarabel, and CVXPY's solvers. */
public final class OutsideSolvers implements BackendSource {
  private static final String PREFIX = "feederbench-solver-";
  private static final String CVXPY = "cvxpy-";
  private static final String CVXPY_MODULE = "cvxpy_backend";
  private static final List<String> CLARABELS = List.of("clarabel", "clarabel-defaults");

  /** Names come from campaign files too, so none can lead out of the PATH's folders. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]*");

  private final List<Path> folders;
  private final Python python;
  private final Map<String, Optional<Program>> programs = new ConcurrentHashMap<>();
  private @Nullable List<String> cvxpyNames;

  public OutsideSolvers() {
    this(Objects.requireNonNullElse(System.getenv("PATH"), ""), Python.users());
  }

  OutsideSolvers(String path, Python python) {
    this.python = python;
    folders =
        Stream.of(path.split(File.pathSeparator, -1))
            .filter(folder -> !folder.isEmpty())
            .map(folder -> new File(folder).getAbsoluteFile())
            .filter(File::isDirectory)
            .map(File::toPath)
            .toList();
  }

  @Override
  public List<String> names() {
    Stream<String> onPath =
        folders.stream()
            .flatMap(
                folder ->
                    Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])))
            .filter(file -> file.startsWith(PREFIX))
            .map(file -> file.substring(PREFIX.length()))
            .filter(name -> program(name).isPresent());
    return Stream.of(onPath, CLARABELS.stream(), cvxpyNames().stream())
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  @Override
  public Optional<Supplier<Solver>> find(String name) {
    return program(name).map(program -> () -> new ExternalSolver(name, program));
  }

  private Optional<Program> program(String name) {
    return NAME.matcher(name).matches()
        ? programs.computeIfAbsent(name, key -> onPath(name).or(() -> bundled(name)))
        : Optional.empty();
  }

  private Optional<Program> onPath(String name) {
    // As in a shell, a file that can't be run hides no later one that can.
    return folders.stream()
        .map(folder -> folder.resolve(PREFIX + name))
        .filter(Files::isRegularFile)
        .min(Comparator.comparing(file -> !Files.isExecutable(file)))
        .map(
            file -> {
              Program program =
                  new Program(file.toString(), List.of(file.toString()), "see docs/own-solver.md");
              return Files.isExecutable(file)
                  ? program
                  : program.greeting(
                      Greeting.unavailable(file + " is not executable; run chmod +x on it"));
            });
  }

  private Optional<Program> bundled(String name) {
    if (CLARABELS.contains(name)) {
      return Optional.of(
          Python.withClarabel()
              .program(
                  "clarabel_backend",
                  name.endsWith("-defaults") ? "defaults" : "tuned",
                  "run scripts/setup-solvers, or set "
                      + Python.VARIABLE
                      + " to a Python with clarabel"));
    }
    return name.matches(CVXPY + "\\w+")
        ? Optional.of(
            python.program(
                CVXPY_MODULE,
                name.substring(CVXPY.length()),
                "install cvxpy and that solver with pip, or set "
                    + Python.VARIABLE
                    + " to a Python that has them"))
        : Optional.empty();
  }

  /** One child greets for them all, since importing CVXPY takes seconds. */
  private synchronized List<String> cvxpyNames() {
    if (cvxpyNames == null) {
      List<String> names = new ArrayList<>();
      for (Greeting greeting : cvxpyGreetings()) {
        String name = CVXPY + greeting.name();
        names.add(name);
        if (onPath(name).isEmpty()) {
          program(name).ifPresent(program -> program.greeting(greeting));
        }
      }
      cvxpyNames = List.copyOf(names);
    }
    return cvxpyNames;
  }

  private List<Greeting> cvxpyGreetings() {
    try {
      Child child = new Child(python.command(CVXPY_MODULE, "--list"), 1);
      List<Greeting> all =
          Program.beforeStartLimit(
              child,
              channel -> {
                List<Greeting> greetings = new ArrayList<>();
                try {
                  while (true) {
                    greetings.add(Greeting.read(channel, child.printed));
                  }
                } catch (EOFException e) {
                  return greetings;
                }
              });
      child.stop();
      return all;
    } catch (Child.Failure e) {
      // There is no CVXPY to list. Asking for one of its solvers by name gives the reason.
      return List.of();
    }
  }
}

package org.feederbench.internal.bridges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.ir.BackendSource;
import org.feederbench.internal.ir.QuadraticEngine;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Solver;

/** The installed solvers, each behind the bridges that it needs. */
public final class Backends {
  /** The embedded solver, which is always there. */
  public static final String DEFAULT = "ipm";

  private static final List<BackendSource> SOURCES =
      Stream.concat(
              Stream.of(
                  new Plugins(Objects.requireNonNullElse(System.getenv(Plugins.VARIABLE), ""))),
              ServiceLoader.load(BackendSource.class).stream().map(ServiceLoader.Provider::get))
          .toList();

  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private static final Comparator<String> DEFAULT_FIRST =
      Comparator.comparing((String name) -> !name.equals(DEFAULT)).thenComparing(name -> name);

  private Backends() {}

  /** The backends on the class path, as they are by themselves; the default comes first. */
  public static List<Solver> builtIn() {
    return ServiceLoader.load(Solver.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(Solver::name, DEFAULT_FIRST))
        .toList();
  }

  /**
   * Every backend, available or not, as it is by itself. Asking CVXPY for its own takes seconds.
   */
  public static List<Solver> installed() {
    return Stream.of(
            builtIn().stream().map(Solver::name),
            SOURCES.stream().flatMap(source -> source.names().stream()),
            AbsentSolver.ALL.stream().map(Solver::name))
        .flatMap(names -> names)
        .distinct()
        .sorted(DEFAULT_FIRST)
        .map(Backends::unbridged)
        .toList();
  }

  /** The backends that can run here, without those that declare themselves variants. */
  public static List<Solver> available() {
    return installed().stream()
        .filter(solver -> solver.unavailableReason().isEmpty() && !solver.isVariant())
        .toList();
  }

  /** Whether there is a backend of this name, available or not. */
  public static boolean knows(String name) {
    return find(name).isPresent();
  }

  /** The backend of this name, behind bridges. */
  public static Solver named(String name) {
    Solver solver = unbridged(name);
    Optional<String> reason = solver.unavailableReason();
    if (reason.isPresent()) {
      throw new UnavailableSolverException(
          "the solver " + name + " is unavailable: " + reason.get());
    }
    return bridged(solver);
  }

  /** The backend of this name, available or not, as it is by itself. */
  public static Solver unbridged(String name) {
    return maker(name).get();
  }

  /** What makes new backends of this name, without bridges. It is far quicker than a look-up. */
  public static Supplier<Solver> maker(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new UnavailableSolverException(
                    "there is no solver '"
                        + name
                        + "'; choose from: "
                        + installed().stream()
                            .map(Solver::name)
                            .collect(Collectors.joining(", "))));
  }

  /** Ours come first, so that nothing can pass itself off as the solver that finds proofs. */
  private static Optional<Supplier<Solver>> find(String name) {
    List<Supplier<Solver>> found = new ArrayList<>();
    ServiceLoader.load(Solver.class).stream()
        .filter(provider -> provider.get().name().equals(name))
        .findFirst()
        .ifPresent(found::add);
    SOURCES.forEach(source -> source.find(name).ifPresent(found::add));
    if (found.size() > 1 && WARNED.add(name)) {
      System.err.println(
          "note: "
              + found.get(1).get()
              + " is not used, since another solver has the name "
              + name
              + "; rename it");
    }
    AbsentSolver.ALL.stream()
        .filter(absent -> absent.name().equals(name))
        .forEach(absent -> found.add(() -> absent));
    return found.stream().findFirst();
  }

  /** The solver behind the bridges for whatever it doesn't declare, innermost first. */
  public static Solver bridged(Solver backend) {
    Set<Feature> own = backend.features();
    Solver solver = backend;
    if (!own.contains(Feature.PLAIN_CONES)) {
      solver = new ConesToCuts(solver);
    } else if (!own.contains(Feature.ROTATED_CONES)) {
      solver = new RotatedToPlain(solver);
    }
    solver = own.contains(Feature.QUADRATIC_OBJECTIVE) ? solver : new QuadraticToCones(solver);
    solver = backend instanceof QuadraticEngine engine ? new OwnQuadratic(solver, engine) : solver;
    solver = backend.hasCertificates() ? solver : new LeastViolation(solver);
    return own.contains(Feature.INTEGER_VARIABLES) ? solver : new BranchAndBound(solver);
  }
}

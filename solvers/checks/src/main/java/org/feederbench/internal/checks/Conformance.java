package org.feederbench.internal.checks;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** Runs the checks on a backend. They are small problems whose answers are known by hand. */
public final class Conformance {
  /** A check has at most this many solves, each within the time limit. */
  private static final int MOST_SOLVES = 6;

  private Conformance() {}

  /** The backend comes without bridges, and the options have the default tolerance. */
  public static List<CheckResult> run(Solver backend, SolveOptions options) {
    return run(
        List.of(
            () -> new ModellingChecks(backend, options), () -> new EndingChecks(backend, options)),
        options);
  }

  /** Only the checks that a problem is handed over rightly. */
  public static List<CheckResult> runModelling(Solver backend) {
    return run(
        List.of(() -> new ModellingChecks(backend, SolveOptions.DEFAULT)), SolveOptions.DEFAULT);
  }

  private static List<CheckResult> run(List<Supplier<Trial>> groups, SolveOptions options) {
    List<CheckResult> results = new ArrayList<>();
    boolean outOfTime = false;
    for (Supplier<Trial> group : groups) {
      for (Method check : checksOf(group.get())) {
        String name = check.getName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        if (outOfTime) {
          results.add(
              new CheckResult(
                  name, CheckResult.Verdict.SKIPPED, "an earlier check ran out of time"));
          continue;
        }
        Optional<Trial.Unmet> unmet =
            attempt(check, group.get(), MOST_SOLVES * options.timeLimitSeconds() + 5);
        outOfTime = unmet.isPresent() && unmet.get().outOfTime;
        CheckResult.Verdict missed =
            outOfTime || check.getAnnotation(Check.class).required()
                ? CheckResult.Verdict.FAILED
                : CheckResult.Verdict.NOTE;
        results.add(
            unmet
                .map(why -> new CheckResult(name, missed, String.valueOf(why.getMessage())))
                .orElse(new CheckResult(name, CheckResult.Verdict.PASSED, "")));
      }
    }
    return results;
  }

  private static List<Method> checksOf(Trial trial) {
    return Stream.of(trial.getClass().getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(Check.class))
        .sorted(Comparator.comparing(Method::getName))
        .toList();
  }

  /** In a thread that can be left behind, since nothing can stop a plug-in that hangs. */
  private static Optional<Trial.Unmet> attempt(Method check, Trial trial, double seconds) {
    FutureTask<Object> task = new FutureTask<>(() -> check.invoke(trial));
    Thread thread = new Thread(task, "feederbench-check");
    thread.setDaemon(true);
    thread.start();
    try {
      task.get((long) (1000 * seconds), TimeUnit.MILLISECONDS);
      return Optional.empty();
    } catch (ExecutionException e) {
      Throwable cause =
          e.getCause() instanceof InvocationTargetException thrown ? thrown.getCause() : e;
      return Optional.of(
          cause instanceof Trial.Unmet unmet ? unmet : new Trial.Unmet("it threw " + cause, false));
    } catch (TimeoutException e) {
      return Optional.of(new Trial.Unmet("it ran on past its time limit", true));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of(new Trial.Unmet("it was interrupted", true));
    }
  }

  /** Feasible, bounded, and beyond any presolve. */
  public static Problem denseProblem() {
    Random random = new Random(1);
    ProblemBuilder dense = new ProblemBuilder();
    List<Expression> x = Stream.generate(() -> dense.variable(-10, 10)).limit(30).toList();
    Supplier<Expression> mixture =
        () ->
            Expression.sum(
                x.stream().map(variable -> variable.times(random.nextGaussian())).toList());
    for (int i = 0; i < 40; i++) {
      dense.require(mixture.get().atMost(1));
    }
    dense.require(Cone.of(false, List.of(Expression.of(1), mixture.get(), mixture.get())));
    dense.addToObjective(mixture.get());
    return dense.build();
  }
}

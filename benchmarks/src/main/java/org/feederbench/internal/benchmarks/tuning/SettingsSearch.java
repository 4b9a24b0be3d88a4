package org.feederbench.internal.benchmarks.tuning;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.timing.AnswerChecker;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/**
 * From a peer's defaults, takes the best single change, round after round, until none helps. It
 * prints every try as CSV. The arguments name the peers; with none, it takes all.
 */
public final class SettingsSearch {
  private static final int MOST_ROUNDS = 3;

  /** The system counts a child's processor time in steps of 10 ms. */
  private static final double LEAST_MILLIS = 100;

  private record Try(boolean solved, int iterations, double millis) {}

  private SettingsSearch() {}

  public static void main(String[] arguments) {
    Map<Boolean, List<Instance>> instances = new HashMap<>();
    System.out.println(
        "solver,objective,round,settings,instances,unsolved,iterations,cpu_ms,chosen");
    for (Peer peer : Peer.ALL) {
      if (arguments.length == 0 || List.of(arguments).contains(peer.name())) {
        instances.computeIfAbsent(peer.firstOrder(), TrainingInstances::of).stream()
            .collect(
                Collectors.groupingBy(
                    instance -> objectiveOf(peer, instance), TreeMap::new, Collectors.toList()))
            .forEach((objective, some) -> search(peer, objective, some));
      }
    }
  }

  private static String objectiveOf(Peer peer, Instance instance) {
    if (!peer.takesQuadratic()) {
      return "any";
    }
    return instance.problem().objective().isQuadratic() ? "quadratic" : "linear";
  }

  private static void search(Peer peer, String objective, List<Instance> instances) {
    Map<String, String> settings = Map.of();
    // Once unscored, so that the first to be scored doesn't pay for compiling our own code.
    score(peer, List.of(settings), instances.subList(0, 2));
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      List<Score> scores = score(peer, neighbours(settings, peer.changes()), instances);
      Score chosen = choose(scores);
      for (Score score : scores) {
        System.out.printf(
            Locale.ROOT,
            "%s,%s,%d,%s,%d,%d,%.1f,%.1f,%s%n",
            peer.name(),
            objective,
            round,
            score.label(),
            instances.size(),
            score.unsolved(),
            score.iterations(),
            score.millis(),
            score.equals(chosen));
      }
      if (chosen.settings().equals(settings)) {
        return;
      }
      settings = chosen.settings();
    }
  }

  /** The first is the one to beat. */
  static Score choose(List<Score> scores) {
    return scores.stream()
        .filter(score -> score.beats(scores.get(0)))
        .min(Score.BEST_FIRST)
        .orElse(scores.get(0));
  }

  /** These settings, and then each with one change. */
  static List<Map<String, String>> neighbours(Map<String, String> settings, List<String> changes) {
    Set<Map<String, String>> all = new LinkedHashSet<>(List.of(settings));
    for (String change : changes) {
      String[] sides = change.split("=", 2);
      Map<String, String> changed = new TreeMap<>(settings);
      changed.put(sides[0], sides[1]);
      all.add(changed);
    }
    return List.copyOf(all);
  }

  /** They take turns on each instance, so that a machine's drift meets them all. */
  private static List<Score> score(
      Peer peer, List<Map<String, String>> rivals, List<Instance> instances) {
    Solver solver = Backends.named(peer.name() + "-defaults");
    Map<Map<String, String>, List<Try>> tries = new HashMap<>();
    for (Instance instance : instances) {
      for (Map<String, String> settings : rivals) {
        SolveOptions options = peer.options(instance.problem());
        for (Map.Entry<String, String> setting : settings.entrySet()) {
          options = options.withNativeOption(setting.getKey(), setting.getValue());
        }
        tries
            .computeIfAbsent(settings, unused -> new ArrayList<>())
            .add(attempt(solver, instance, options));
      }
    }
    return rivals.stream()
        .map(settings -> summary(settings, Objects.requireNonNull(tries.get(settings))))
        .toList();
  }

  private static Try attempt(Solver solver, Instance instance, SolveOptions options) {
    double started = processorMillis();
    Solution answer;
    int solves = 0;
    do {
      answer = solver.solve(instance.problem(), options);
      solves++;
    } while (processorMillis() - started < LEAST_MILLIS);
    double millis = (processorMillis() - started) / solves;
    return new Try(
        new AnswerChecker(instance, Accuracy.perUnit(options, 1)).check(answer).passed(),
        answer.iterations(),
        millis);
  }

  private static Score summary(Map<String, String> settings, List<Try> tries) {
    return new Score(
        settings,
        (int) tries.stream().filter(each -> !each.solved).count(),
        geometricMean(tries, each -> Math.max(1, each.iterations)),
        geometricMean(tries, Try::millis));
  }

  private static double geometricMean(List<Try> tries, ToDoubleFunction<Try> figure) {
    return Math.exp(tries.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }

  /** This thread's and the child processes'. Unlike the wall clock, it bears a shared machine. */
  private static double processorMillis() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6
        + (double)
            ProcessHandle.current()
                .children()
                .mapToLong(
                    child -> child.info().totalCpuDuration().map(Duration::toMillis).orElse(0L))
                .sum();
  }
}

package org.feederbench.internal.benchmarks.instances;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.TimeSpread;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.ProblemKind;

/**
 * One run of the closed loop, and the problems that are kept of it.
 *
 * @param loads how many are plugged in at each step
 * @param checksum of every step's problem together, which stands for the loop as an instance
 */
public record RecordedLoop(
    Run run,
    Map<ProblemKind, InstanceSequence> sequences,
    List<Integer> loads,
    TimeSpread decisionMillis,
    String checksum) {
  /** Runs the loop with the default solver, and freezes the workload's sample of these kinds. */
  public static RecordedLoop of(Workload workload, Set<ProblemKind> kinds) {
    return new LoopRecorder(workload, kinds).record();
  }

  public List<Instance> of(ProblemKind kind) {
    return Objects.requireNonNull(sequences.get(kind)).instances();
  }

  /** A sample that is spread over the sequence, or else a stretch from its middle. */
  public static <T> List<T> sample(List<T> sequence, int count, boolean consecutive) {
    int size = Math.min(sequence.size(), count);
    int first = (sequence.size() - size) / 2;
    return consecutive ? sequence.subList(first, first + size) : sample(sequence, size);
  }

  /** The middle item of each of {@code count} equal parts of the sequence. */
  public static <T> List<T> sample(List<T> sequence, int count) {
    return count >= sequence.size()
        ? sequence
        : IntStream.range(0, count)
            .mapToObj(i -> sequence.get((int) ((i + 0.5) * sequence.size() / count)))
            .toList();
  }
}

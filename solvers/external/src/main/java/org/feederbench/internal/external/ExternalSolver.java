package org.feederbench.internal.external;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.conic.ConicBackend;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** A backend in a child process. Our clock runs from our {@code go} to its {@code done}. */
final class ExternalSolver extends ConicBackend {
  /** A child may overrun its time limit by this share and these seconds before it is killed. */
  private static final double GRACE_SHARE = 0.1;

  private static final double GRACE_SECONDS = 1;

  private record Timed(Outcome outcome, long nanos) {}

  private final String name;
  private final Program program;

  ExternalSolver(String name, Program program) {
    this.name = name;
    this.program = program;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String version() {
    return program.greeting().version();
  }

  @Override
  public Set<Feature> features() {
    return program.greeting().features();
  }

  @Override
  public boolean hasCertificates() {
    return program.greeting().certificates();
  }

  @Override
  public boolean isVariant() {
    return program.greeting().variant();
  }

  @Override
  public Optional<String> unavailableReason() {
    return Optional.of(program.greeting().unavailable()).filter(reason -> !reason.isEmpty());
  }

  @Override
  protected Outcome solveForm(ConicForm form, SolveOptions options, Deadline deadline) {
    // Taken first, so that starting a child isn't charged to the limit.
    SolveOptions remaining = deadline.remaining();
    Child child;
    try {
      child = program.take(options.threads());
    } catch (Child.Failure e) {
      return Outcome.withoutPoint(Status.FAILED, name + " " + e.getMessage(), 0);
    }
    try {
      Outcome outcome = solveBy(child, form, remaining);
      program.giveBack(child);
      return outcome;
    } catch (Child.Failure e) {
      return Outcome.withoutPoint(
          e.late ? Status.TIME_LIMIT : Status.FAILED, name + " " + e.getMessage(), 0);
    } catch (UnsupportedException e) {
      program.giveBack(child);
      throw e;
    }
  }

  private Outcome solveBy(Child child, ConicForm form, SolveOptions options) throws Child.Failure {
    long started = System.nanoTime();
    String start = !options.warmStart() ? "cold" : equals(child.sequence) ? "warm" : "first";
    byte[] problem = ProblemMessage.of(form, options, start);
    child.sequence = options.warmStart() ? this : null;
    child.printed.begin(
        !options.nativeOptions().getOrDefault("verbose", "0").matches("(?i)0|false"));
    Timed timed =
        child.talk(
            (1 + GRACE_SHARE) * options.timeLimitSeconds() + GRACE_SECONDS,
            "ran on past its time limit, and was stopped",
            channel -> exchange(channel, problem, form));
    SolveClock.addTransfer(System.nanoTime() - started - timed.nanos);
    return timed.outcome;
  }

  private static Timed exchange(Channel channel, byte[] problem, ConicForm form)
      throws IOException {
    channel.write(problem);
    channel.expect("ready");
    long started = System.nanoTime();
    channel.say("go");
    channel.expect("done");
    long nanos = System.nanoTime() - started;
    channel.say("fetch");
    return new Timed(AnswerMessage.read(channel, form), nanos);
  }

  @Override
  public String toString() {
    return program.toString();
  }
}

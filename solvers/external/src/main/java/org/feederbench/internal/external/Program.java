package org.feederbench.internal.external;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.feederbench.internal.ir.HeldResources;
import org.feederbench.internal.ir.SolveClock;
import org.jspecify.annotations.Nullable;

/** A command that speaks the protocol, with its idle children: one for each thread that uses it. */
final class Program {
  private static final String START_VARIABLE = "FEEDERBENCH_START_SECONDS";
  private static final Map<Child, Program> IDLE = new LinkedHashMap<>();

  static {
    HeldResources.onRelease(Program::stopIdle);
  }

  private final String label;
  private final List<String> command;
  private final String remedy;
  private @Nullable Greeting greeting;

  /**
   * Starts nothing yet.
   *
   * @param label stands for the command in messages
   * @param remedy what to do if it doesn't start
   */
  Program(String label, List<String> command, String remedy) {
    this.label = label;
    this.command = command;
    this.remedy = remedy;
  }

  /** Spares a start where the greeting is known already. */
  synchronized Program greeting(Greeting known) {
    greeting = greeting == null ? known : greeting;
    return this;
  }

  /** The first call starts a child, which stays for the first solve. */
  synchronized Greeting greeting() {
    if (greeting == null) {
      try {
        giveBack(start(1));
      } catch (Child.Failure e) {
        greeting(Greeting.unavailable(label + " " + e.getMessage() + "; " + remedy));
      }
    }
    return Objects.requireNonNull(greeting);
  }

  /** An idle child, or else a new one. */
  Child take(int threads) throws Child.Failure {
    while (true) {
      Optional<Child> idle = takeIdle();
      if (idle.isEmpty()) {
        return start(threads);
      }
      if (idle.get().threads == threads && idle.get().isAlive()) {
        return idle.get();
      }
      long started = System.nanoTime();
      idle.get().stop();
      SolveClock.addStartup(System.nanoTime() - started);
    }
  }

  private Optional<Child> takeIdle() {
    synchronized (IDLE) {
      Optional<Child> idle =
          IDLE.keySet().stream().filter(child -> equals(IDLE.get(child))).findFirst();
      idle.ifPresent(IDLE::remove);
      return idle;
    }
  }

  void giveBack(Child child) {
    synchronized (IDLE) {
      IDLE.put(child, this);
    }
  }

  static void stopIdle() {
    List<Child> idle;
    synchronized (IDLE) {
      idle = List.copyOf(IDLE.keySet());
      IDLE.clear();
    }
    idle.forEach(Child::stop);
  }

  private Child start(int threads) throws Child.Failure {
    long started = System.nanoTime();
    try {
      Child child = new Child(command, threads);
      Greeting said = beforeStartLimit(child, channel -> Greeting.read(channel, child.printed));
      greeting(said);
      if (!said.unavailable().isEmpty()) {
        child.stop();
        throw new Child.Failure("can't solve: " + said.unavailable(), false);
      }
      return child;
    } finally {
      SolveClock.addStartup(System.nanoTime() - started);
    }
  }

  static <T> T beforeStartLimit(Child child, Child.Talk<T> talk) throws Child.Failure {
    String given = Objects.requireNonNullElse(System.getenv(START_VARIABLE), "");
    int seconds = given.matches("\\d{1,6}") ? Integer.parseInt(given) : 30;
    return child.talk(
        seconds,
        "sent no greeting in "
            + seconds
            + " s ("
            + START_VARIABLE
            + " sets this, in whole seconds)",
        talk);
  }

  @Override
  public String toString() {
    return label;
  }
}

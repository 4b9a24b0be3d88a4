package org.feederbench.internal.external;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that ends with this JVM, however that ends, and with all that it has started.
 *
 * <p>No hook runs when a JVM is killed, and a child that hangs never sees its input close. So a
 * shell waits on a pipe from us, and kills the child's process group when the pipe closes.
 */
final class GuardedProcess {
  private static final String SHELL = "/bin/sh";
  private static final String GUARD =
      "trap '' INT TERM HUP; read -r target || exit; read -r _; kill -s KILL -- \"$target\"";
  private static final Set<GuardedProcess> RUNNING = ConcurrentHashMap.newKeySet();

  /** Without it, as on macOS, there is no group, and the guard kills the child alone. */
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(file -> Files.isExecutable(Path.of(file)))
          .findFirst();

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  Program.stopIdle();
                  RUNNING.forEach(GuardedProcess::kill);
                }));
  }

  final Process process;
  private final OutputStream guard;

  @SuppressWarnings("FutureReturnValueIgnored") // The action throws nothing.
  GuardedProcess(List<String> command, Map<String, String> environment) throws IOException {
    guard =
        Files.isExecutable(Path.of(SHELL))
            ? inNewGroup(List.of(SHELL, "-c", GUARD))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getOutputStream()
            : OutputStream.nullOutputStream();
    ProcessBuilder builder = inNewGroup(command);
    builder.environment().putAll(environment);
    try {
      process = builder.start();
      guard.write(
          ((SETSID.isPresent() ? "-" : "") + process.pid() + "\n")
              .getBytes(StandardCharsets.UTF_8));
      guard.flush();
    } catch (IOException e) {
      guard.close();
      throw e;
    }
    RUNNING.add(this);
    // What it leaves behind would hold its pipes open.
    process.onExit().thenRun(this::releaseGuard);
  }

  private static ProcessBuilder inNewGroup(List<String> command) {
    return new ProcessBuilder(Stream.concat(SETSID.stream(), command.stream()).toList());
  }

  /** Whether it has ended within this time. */
  boolean endsWithin(int seconds) {
    try {
      return process.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  void kill() {
    // By handle, since Process.destroy also closes a stream that another thread may be stuck in.
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    releaseGuard();
    endsWithin(5);
  }

  private void releaseGuard() {
    RUNNING.remove(this);
    try {
      guard.close();
    } catch (IOException e) {
      // The guard has gone already.
    }
  }
}

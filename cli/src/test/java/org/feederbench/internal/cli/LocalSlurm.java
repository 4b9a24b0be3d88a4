package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.Machine;
import org.junit.jupiter.api.Assumptions;

/** A cluster of this one machine, with its own key, socket, state and loopback ports. */
final class LocalSlurm implements AutoCloseable {
  static final String NODE = "node1";

  private final Path home;
  private final Deque<Process> daemons = new ArrayDeque<>();

  LocalSlurm(Path home) {
    this.home = home;
  }

  void start() throws Exception {
    Stream.of("munged", "slurmctld", "slurmd", "sbatch").forEach(Programs::require);
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(home.resolve("munge.key"), key), PosixFilePermissions.fromString("rw-------"));
    // It would otherwise want the folder open to every user.
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--key-file=" + home.resolve("munge.key"),
        "--socket=" + home.resolve("munge.socket"),
        "--pid-file=" + home.resolve("munge.pid"),
        "--seed-file=" + home.resolve("munge.seed"));
    Programs.await("munged", () -> Files.exists(home.resolve("munge.socket")));
    Files.createDirectory(home.resolve("state"));
    Files.createDirectory(home.resolve("spool"));
    Files.writeString(home.resolve("slurm.conf"), configuration());
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", NODE);
    Programs.await(
        "an idle node",
        () -> {
          assertThat(daemons)
              .as("the daemons; their logs are in %s", home)
              .allMatch(Process::isAlive);
          return call("sinfo", "--noheader", "--format=%T").equals("idle");
        });
  }

  private String configuration() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    String host = Machine.hostName();
    // The daemons listen at the address of the host's name.
    boolean local = InetAddress.getByName(host).isLoopbackAddress();
    Assumptions.assumeTrue(
        local || System.getenv("CI") != null, "the host's name is not on loopback");
    assertThat(local).as("/etc/hosts gives %s a loopback address", host).isTrue();
    String address = InetAddress.getByName(host).getHostAddress();
    try (var controller = new ServerSocket(0, 1, loopback);
        var node = new ServerSocket(0, 1, loopback)) {
      return """
      ClusterName=test
      SlurmctldHost=@host(@address)
      SlurmctldPort=@controller
      SlurmdPort=@node
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      SlurmUser=@user
      SlurmdUser=@user
      AuthType=auth/munge
      AuthInfo=socket=@home/munge.socket
      StateSaveLocation=@home/state
      SlurmdSpoolDir=@home/spool
      SlurmctldPidFile=@home/slurmctld.pid
      SlurmdPidFile=@home/slurmd.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      MailProg=/bin/true
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      SlurmdParameters=config_overrides
      NodeName=node1 NodeHostname=@host NodeAddr=@address CPUs=1
      PartitionName=only Nodes=node1 Default=YES State=UP
      """
          .replace("@host", host.replaceFirst("\\..*", ""))
          .replace("@address", address)
          .replace("@controller", "" + controller.getLocalPort())
          .replace("@node", "" + node.getLocalPort())
          .replace("@user", System.getProperty("user.name"))
          .replace("@home", home.toString());
    }
  }

  /** The command, talking to this cluster and no other. */
  ProcessBuilder client(ProcessBuilder command) {
    command.environment().keySet().removeIf(name -> name.matches("(SLURM|SBATCH|SQUEUE).*"));
    command.environment().put("SLURM_CONF", home.resolve("slurm.conf").toString());
    return command;
  }

  /**
   * The command, to which this cluster is the remote one, "test", and the local queue is empty. A
   * real second cluster would need slurmdbd and a database, so scripts take the option off.
   */
  ProcessBuilder remoteClient(ProcessBuilder command) throws IOException {
    Path scripts = Files.createDirectories(home.resolve("remote"));
    Map<String, String> endings =
        Map.of(
            "sbatch", "id=$(REAL \"$@\") && echo \"$id;test\"",
            "squeue", "[ -z \"$remote\" ] || { echo 'CLUSTER: test'; REAL \"$@\"; }");
    for (var ending : endings.entrySet()) {
      Path script =
          Files.writeString(
              scripts.resolve(ending.getKey()),
              """
              #!/bin/sh
              for word; do
                shift
                if [ "$word" = --clusters=test ]; then remote=1; else set -- "$@" "$word"; fi
              done
              """
                  + ending.getValue().replace("REAL", Programs.require(ending.getKey())));
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    command.environment().put("PATH", scripts + ":" + System.getenv("PATH"));
    return client(command);
  }

  String call(String... words) throws IOException {
    client(Programs.command(home.resolve("call.log"), (Object[]) words)).start().onExit().join();
    return Files.readString(home.resolve("call.log")).strip();
  }

  private void daemon(String name, String... arguments) throws IOException {
    daemons.push(
        client(
                Programs.command(
                    home.resolve(name + ".log"),
                    Stream.concat(Stream.of(Programs.require(name)), Stream.of(arguments))
                        .toArray()))
            .start());
  }

  @Override
  public void close() throws Exception {
    try {
      if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
        call("scancel", "--partition=only");
        Programs.await("an empty queue", () -> call("squeue", "--noheader").isEmpty());
      }
    } finally {
      for (Process daemon : daemons) {
        daemon.destroy();
        daemon.waitFor(10, TimeUnit.SECONDS);
        daemon.destroyForcibly().waitFor();
      }
    }
  }
}

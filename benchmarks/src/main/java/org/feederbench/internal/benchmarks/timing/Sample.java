package org.feederbench.internal.benchmarks.timing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One timed solve or run of the loop.
 *
 * @param phase whether it counts
 * @param solverMillis the part of the time spent in solvers; all of it for a single solve
 * @param algorithmMillis the part of that in the backends' own algorithms
 * @param bytes allocated on the Java heap
 * @param decisionMillis for each request of a loop
 */
record Sample(
    int instance,
    Phase phase,
    double millis,
    double solverMillis,
    double algorithmMillis,
    long bytes,
    AnswerCheck judgement,
    List<Double> decisionMillis,
    TimeApart apart) {

  /** Of a solver in this process. */
  Sample(
      int instance,
      Phase phase,
      double millis,
      double solverMillis,
      double algorithmMillis,
      long bytes,
      AnswerCheck judgement,
      List<Double> decisionMillis) {
    this(
        instance,
        phase,
        millis,
        solverMillis,
        algorithmMillis,
        bytes,
        judgement,
        decisionMillis,
        TimeApart.ZERO);
  }

  enum Phase {
    WARM_UP,
    /** Measured after the fork's times had settled. */
    SETTLED,
    /** Measured after a warm-up that ran out of time first. */
    UNSETTLED
  }

  boolean measured() {
    return phase != Phase.WARM_UP;
  }

  static Sample failed(int instance, String verdict, String reason) {
    return new Sample(
        instance, Phase.WARM_UP, 0, 0, 0, 0, AnswerCheck.failure(verdict, reason), List.of());
  }

  /** How a fork hands it to the process that started it. */
  String toLine() {
    return Stream.of(
            instance,
            phase,
            millis,
            solverMillis,
            algorithmMillis,
            bytes,
            judgement.verdict(),
            judgement.calledOptimal(),
            judgement.iterations(),
            judgement.objective(),
            judgement.residual(),
            judgement.objectiveError(),
            judgement.dualResidual(),
            judgement.gap(),
            judgement.bridges(),
            judgement.reason().replaceAll("\\s+", " "),
            decisionMillis.stream().map(String::valueOf).collect(Collectors.joining(" ")),
            apart.startup(),
            apart.transfer())
        .map(String::valueOf)
        .collect(Collectors.joining("\t"));
  }

  static Sample fromLine(String line) {
    String[] cell = line.split("\t", -1);
    return new Sample(
        Integer.parseInt(cell[0]),
        Phase.valueOf(cell[1]),
        Double.parseDouble(cell[2]),
        Double.parseDouble(cell[3]),
        Double.parseDouble(cell[4]),
        Long.parseLong(cell[5]),
        new AnswerCheck(
            cell[6],
            Boolean.parseBoolean(cell[7]),
            Double.parseDouble(cell[8]),
            Double.parseDouble(cell[9]),
            Double.parseDouble(cell[10]),
            Double.parseDouble(cell[11]),
            Double.parseDouble(cell[12]),
            Double.parseDouble(cell[13]),
            cell[14],
            cell[15]),
        Stream.of(cell[16].split(" ", -1))
            .filter(time -> !time.isEmpty())
            .map(Double::valueOf)
            .toList(),
        new TimeApart(
            Double.parseDouble(cell[cell.length - 2]), Double.parseDouble(cell[cell.length - 1])));
  }
}

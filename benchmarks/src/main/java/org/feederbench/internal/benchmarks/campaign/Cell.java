package org.feederbench.internal.benchmarks.campaign;

import java.util.List;
import java.util.stream.Stream;

/**
 * A row of the timing table, before it is measured.
 *
 * @param name names its files
 * @param parts those of the campaign that ask for it
 * @param instanceFile the name of its frozen problems' file
 */
public record Cell(
    String name,
    List<String> parts,
    NamedWorkload namedWorkload,
    String problem,
    String start,
    SolverConfiguration solver,
    Conditions conditions,
    String instanceFile) {
  public static final String LOOP = "loop";
  public static final String STAGE1 = "stage1";
  public static final String FILE = "file";

  public boolean timesTheLoop() {
    return problem.equals(LOOP);
  }

  public boolean warm() {
    return start.equals("warm");
  }

  /** The reference period, for stage 1. */
  public int horizonSteps() {
    return problem.equals(STAGE1) ? namedWorkload.referenceSteps() : namedWorkload.horizonSteps();
  }

  /** NaN for stage 1. */
  public double requestsPerHour() {
    return problem.equals(STAGE1) ? Double.NaN : namedWorkload.requestsPerHour();
  }

  public Cell with(Conditions other) {
    return new Cell(name, parts, namedWorkload, problem, start, solver, other, instanceFile);
  }

  Cell alsoIn(String part) {
    return new Cell(
        name,
        Stream.concat(parts.stream(), Stream.of(part)).distinct().toList(),
        namedWorkload,
        problem,
        start,
        solver,
        conditions,
        instanceFile);
  }
}

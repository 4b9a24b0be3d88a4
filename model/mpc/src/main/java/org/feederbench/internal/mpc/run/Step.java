package org.feederbench.internal.mpc.run;

/**
 * One step of the closed loop.
 *
 * @param objective stage 2's optimum
 * @param margin how far stage 2's limits had to give for rounding; nearly always 0
 * @param tolerance the optimality gap reached: 1e-8, unless the solver couldn't
 * @param solveMillis wall-clock time of stage 2, with its checks and repeats; not a benchmark
 */
public record Step(
    int index,
    double objective,
    Operation operation,
    Exactness exactness,
    double margin,
    double tolerance,
    double solveMillis) {}

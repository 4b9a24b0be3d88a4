package org.feederbench.internal.benchmarks.timing;

/**
 * One solver on one instance: its worst answer, and its mean time.
 *
 * @param instance the place in the sequence
 */
public record Answer(int instance, AnswerCheck judgement, double millis) {}

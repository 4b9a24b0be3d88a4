package org.feederbench.internal.mpc.solving;

/**
 * A solver's claim that a proof or a checked point contradicted.
 *
 * @param subject what was being worked on, such as {@code request r5}
 * @param message what was claimed, and what is so
 */
public record Refutation(String solver, String subject, String message) {}

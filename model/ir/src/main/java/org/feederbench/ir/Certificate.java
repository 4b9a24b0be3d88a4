package org.feederbench.ir;

/**
 * A solver's evidence for its claim, which {@link ProofChecker} can judge without trusting it.
 *
 * <ul>
 *   <li>{@link Multipliers} bound the optimum, or show that there is no feasible point.
 *   <li>An {@link ImprovingRay} shows, with a feasible point, that there is no optimum.
 *   <li>A {@link Branching} splits an integer problem in two, with a certificate for each part.
 * </ul>
 */
public sealed interface Certificate permits Multipliers, ImprovingRay, Branching {}

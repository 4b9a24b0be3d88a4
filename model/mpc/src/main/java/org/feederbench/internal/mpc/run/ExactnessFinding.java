package org.feederbench.internal.mpc.run;

import java.util.Optional;
import org.feederbench.internal.feeders.network.Line;

/**
 * The exactness test of one step of a plan, explained.
 *
 * @param worstLine the line with the most phantom power; empty if the step is exact
 * @param cause empty if the step is exact
 * @param violation at the plan's set-points, under the loads that the plan expects
 * @param overload the same for a rating that is enforced
 */
public record ExactnessFinding(
    int step,
    Exactness exactness,
    Optional<Line> worstLine,
    Optional<Cause> cause,
    Optional<Violation> violation,
    Optional<Overload> overload) {
  public boolean isExact() {
    return exactness.isExact();
  }
}

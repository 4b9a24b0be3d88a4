package org.feederbench.internal.feeders.scenario;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * What the controller isn't told in advance.
 *
 * @param loadError the standard deviation of the whole feeder's load, as a share of its forecast
 * @param pvError the same for PV
 * @param errorHours the time in which an error's correlation falls to 1/e
 * @param unplugProbability each request's chance of leaving early, at a random step
 * @param unplugSteps by request, the first step at which it is gone
 */
public record RealLife(
    long seed,
    double loadError,
    double pvError,
    double errorHours,
    double unplugProbability,
    Map<String, Integer> unplugSteps) {
  public static final RealLife NONE = new RealLife(1, 0, 0, 2, 0, Map.of());

  /** The unplugging step of a load that stays. */
  public static final int NEVER = Integer.MAX_VALUE;

  public RealLife {
    unplugSteps = Map.copyOf(unplugSteps);
  }

  /** The same events with none left to chance, so that they hold for a request that is changed. */
  public RealLife settledFor(List<Request> requests) {
    return new RealLife(
        seed,
        loadError,
        pvError,
        errorHours,
        0,
        requests.stream()
            .filter(request -> unplugStep(request) != NEVER)
            .collect(Collectors.toMap(Request::id, this::unplugStep)));
  }

  public boolean hasForecastError() {
    return loadError > 0 || pvError > 0;
  }

  /** True if anything can happen that the paper's guarantee doesn't allow for. */
  public boolean voidsGuarantee() {
    return hasForecastError() || unplugProbability > 0 || !unplugSteps.isEmpty();
  }

  /** Depends on the seed and the request alone, so that every controller meets the same event. */
  public int unplugStep(Request request) {
    Integer given = unplugSteps.get(request.id());
    if (given != null || unplugProbability == 0) {
      return given == null ? NEVER : given;
    }
    Random random = random("unplug " + request.id());
    int stay =
        (request instanceof Deferrable load ? load.end(0) : request.latestEnd())
            - request.arrival();
    return stay > 1 && random.nextDouble() < unplugProbability
        ? request.arrival() + 1 + random.nextInt(stay - 1)
        : NEVER;
  }

  /**
   * One stream for each purpose. Random's first draws are alike for near seeds, hence the mixing.
   */
  Random random(String purpose) {
    return new Random(
        new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose.hashCode())
            .nextLong());
  }
}

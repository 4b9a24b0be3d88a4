package org.feederbench.internal.feeders.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;

/** Seeded radial feeders: a trunk, laterals that branch again, and conductors that taper. */
public final class FeederGenerator {
  public static final int FEWEST_BUSES = 10;
  public static final int MOST_BUSES = 10_000;

  private static final double BASE_KV = 12.47;
  private static final double MEAN_LATERAL = 4;
  private static final double LOADED_SHARE = 0.75;
  private static final double DROP_AT_PEAK = 0.044;

  /** Overhead conductors in ohms per km, each for lines that carry at least its share of load. */
  private record Conductor(double leastShare, double r, double x) {}

  private static final List<Conductor> CONDUCTORS =
      List.of(
          new Conductor(0.3, 0.19, 0.39),
          new Conductor(0.1, 0.37, 0.44),
          new Conductor(0.02, 0.70, 0.48),
          new Conductor(0, 1.05, 0.50));

  private FeederGenerator() {}

  public static Feeder generate(int buses, long seed) {
    if (buses < FEWEST_BUSES || buses > MOST_BUSES) {
      throw new IllegalArgumentException("can't generate a feeder of " + buses + " buses");
    }
    SeededRandom random = new SeededRandom(seed, "feeder");
    int[] parent = tree(buses, random);
    List<Bus> loads = loads(parent, random);
    return new Feeder("generated" + buses, loads, lines(parent, loads, random));
  }

  /** Each bus's parent, which has a lower number. */
  private static int[] tree(int buses, SeededRandom random) {
    int[] parent = new int[buses];
    int trunk = (int) Math.round(1.5 * Math.sqrt(buses));
    int leftInLateral = 0;
    for (int bus = 1; bus < buses; bus++) {
      if (bus <= trunk || leftInLateral-- > 0) {
        parent[bus] = bus - 1;
      } else {
        parent[bus] = 1 + random.below(bus - 1);
        leftInLateral = (int) random.exponential(MEAN_LATERAL - 0.5);
      }
    }
    return parent;
  }

  /** A larger feeder is mostly a finer one: 2 MW at 10 buses, and 11 MW at 10,000. */
  private static List<Bus> loads(int[] parent, SeededRandom random) {
    BitSet junction = new BitSet();
    Arrays.stream(parent).forEach(junction::set);
    double[] size = new double[parent.length];
    for (int bus = 1; bus < size.length; bus++) {
      size[bus] =
          !junction.get(bus) || random.chance(LOADED_SHARE) ? 0.4 + random.exponential(1) : 0;
    }
    double unit = 2 * StrictMath.pow(parent.length / 10.0, 0.25) / Arrays.stream(size).sum();
    List<Bus> buses = new ArrayList<>();
    for (int bus = 0; bus < size.length; bus++) {
      double factor = random.between(0.88, 0.97);
      double p = unit * size[bus];
      buses.add(new Bus(Integer.toString(bus + 1), p, p * Math.sqrt(1 - factor * factor) / factor));
    }
    return buses;
  }

  /** Lengths are random, then scaled together so that the voltage drop is a planner's. */
  private static List<Line> lines(int[] parent, List<Bus> buses, SeededRandom random) {
    double[] p = buses.stream().mapToDouble(Bus::p).toArray();
    double[] q = buses.stream().mapToDouble(Bus::q).toArray();
    for (int bus = parent.length - 1; bus > 0; bus--) {
      p[parent[bus]] += p[bus];
      q[parent[bus]] += q[bus];
    }
    double[] r = new double[parent.length];
    double[] x = new double[parent.length];
    double[] drop = new double[parent.length];
    for (int bus = 1; bus < parent.length; bus++) {
      double share = p[bus] / p[Feeder.SUBSTATION];
      Conductor conductor =
          CONDUCTORS.stream().filter(c -> share >= c.leastShare).findFirst().orElseThrow();
      double length = random.between(0.3, 1.7) / (BASE_KV * BASE_KV);
      r[bus] = conductor.r * length;
      x[bus] = conductor.x * length;
      drop[bus] = drop[parent[bus]] + r[bus] * p[bus] + x[bus] * q[bus];
    }
    double km = DROP_AT_PEAK / Arrays.stream(drop).max().orElseThrow();
    return IntStream.range(1, parent.length)
        .mapToObj(bus -> new Line(parent[bus], bus, km * r[bus], km * x[bus]))
        .toList();
  }
}

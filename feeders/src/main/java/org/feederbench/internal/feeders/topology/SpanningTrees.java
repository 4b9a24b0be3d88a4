package org.feederbench.internal.feeders.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Notes;
import org.jspecify.annotations.Nullable;

/** The trees that grow from a network's sources, and the branches that would close a loop. */
final class SpanningTrees {
  private static final int MOST_LOOPS = 10;
  private static final int MOST_NAMES = 60;

  private final List<Branch> outward = new ArrayList<>();
  private final List<Branch> closing = new ArrayList<>();
  private final @Nullable Branch[] into;
  private final int[] depth;

  /** Branches are taken in order, so of a loop it is the last in the file that closes it. */
  SpanningTrees(int buses, List<Integer> sources, List<Branch> branches) {
    UnionFind groups = new UnionFind(buses);
    sources.forEach(source -> groups.join(source, sources.get(0)));
    List<List<Branch>> at = Stream.<List<Branch>>generate(ArrayList::new).limit(buses).toList();
    for (Branch branch : branches) {
      if (groups.join(branch.from(), branch.to())) {
        at.get(branch.from()).add(branch);
        at.get(branch.to()).add(branch);
      } else {
        closing.add(branch);
      }
    }
    into = new Branch[buses];
    depth = new int[buses];
    Arrays.fill(depth, -1);
    sources.forEach(source -> depth[source] = 0);
    sources.forEach(source -> grow(source, at.get(source)));
    for (int k = 0; k < outward.size(); k++) {
      grow(outward.get(k).to(), at.get(outward.get(k).to()));
    }
  }

  private void grow(int bus, List<Branch> branches) {
    for (Branch branch : branches) {
      int next = branch.from() == bus ? branch.to() : branch.from();
      if (depth[next] < 0) {
        Branch turned = branch.from() == bus ? branch : branch.reversed();
        depth[next] = depth[bus] + 1;
        into[next] = turned;
        outward.add(turned);
      }
    }
  }

  /** Breadth first, each from its end nearer the source. */
  List<Branch> outward() {
    return outward;
  }

  boolean supplies(int bus) {
    return depth[bus] >= 0;
  }

  void reportLoops(IntFunction<String> busName, Faults faults) {
    List<Branch> live = closing.stream().filter(branch -> supplies(branch.from())).toList();
    live.stream()
        .limit(MOST_LOOPS)
        .forEach(branch -> faults.add(branch.place(), loop(branch, busName)));
    if (live.size() > MOST_LOOPS) {
      faults.add(
          live.get(MOST_LOOPS).place(),
          "the network is meshed: it has " + live.size() + " loops in all");
    }
  }

  private String loop(Branch last, IntFunction<String> busName) {
    int[] ends = {last.from(), last.to()};
    Deque<String> path = new ArrayDeque<>();
    List<String> back = new ArrayList<>();
    while (ends[0] != ends[1] && depth[ends[0]] + depth[ends[1]] > 0) {
      int deeper = depth[ends[0]] >= depth[ends[1]] ? 0 : 1;
      Branch branch = Objects.requireNonNull(into[ends[deeper]]);
      (deeper == 0 ? path : back).add(branch.name());
      ends[deeper] = branch.from();
    }
    Collections.reverse(back);
    path.addAll(back);
    return last.name()
        + " closes a loop"
        + (ends[0] == ends[1]
            ? ""
            : " between the sources at buses '"
                + busName.apply(ends[0])
                + "' and '"
                + busName.apply(ends[1])
                + "'")
        + (path.isEmpty() ? "" : " with " + Notes.some(List.copyOf(path), MOST_NAMES))
        + "; a feeder must be radial, not meshed, so open or remove one of them";
  }
}

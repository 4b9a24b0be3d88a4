package org.feederbench.internal.benchmarks.instances;

import java.util.List;

/**
 * The frozen problems of one kind, in order.
 *
 * @param met how many the run had, of which these may be a sample
 * @param buildMillis the mean time to state one in the IR
 * @param loads the mean number of flexible loads plugged in
 */
public record InstanceSequence(
    List<Instance> instances, int met, double buildMillis, double loads) {}

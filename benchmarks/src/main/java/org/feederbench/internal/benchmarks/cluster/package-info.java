/** Runs cells as a Slurm job array. */
package org.feederbench.internal.benchmarks.cluster;

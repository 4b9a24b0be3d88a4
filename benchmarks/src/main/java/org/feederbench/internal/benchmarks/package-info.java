/** Runs a campaign: records its workloads, then measures its cells. */
package org.feederbench.internal.benchmarks;

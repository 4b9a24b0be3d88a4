/** The search that chooses each peer's settings, on instances outside the library. */
package org.feederbench.internal.benchmarks.tuning;

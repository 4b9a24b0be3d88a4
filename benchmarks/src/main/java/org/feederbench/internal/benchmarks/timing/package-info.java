/** Times one cell under JMH, and checks its answers. */
package org.feederbench.internal.benchmarks.timing;

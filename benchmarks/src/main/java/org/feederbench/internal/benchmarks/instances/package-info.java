/** Records closed loops, and freezes their problems. */
package org.feederbench.internal.benchmarks.instances;

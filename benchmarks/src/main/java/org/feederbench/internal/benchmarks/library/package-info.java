/** The fixed library of instances, each with a proven answer; see docs/instances.md. */
package org.feederbench.internal.benchmarks.library;

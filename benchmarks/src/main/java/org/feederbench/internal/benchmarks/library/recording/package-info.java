/** The maintainer's tool that adds a set to the library. */
package org.feederbench.internal.benchmarks.library.recording;

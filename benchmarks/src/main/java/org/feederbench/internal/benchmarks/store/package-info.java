/** A campaign's folder, from which a stopped run resumes. */
package org.feederbench.internal.benchmarks.store;

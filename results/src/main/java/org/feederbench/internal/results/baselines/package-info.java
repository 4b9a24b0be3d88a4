/** The files and summary of {@code baselines}. */
package org.feederbench.internal.results.baselines;

/** The files, summary and page of {@code simulate}. */
package org.feederbench.internal.results.simulation;

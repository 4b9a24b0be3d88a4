/** The files, summary and page of {@code exactness}. */
package org.feederbench.internal.results.exactness;

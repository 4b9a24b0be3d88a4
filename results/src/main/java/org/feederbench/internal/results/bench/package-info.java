/** The files that {@code bench} saves. */
package org.feederbench.internal.results.bench;

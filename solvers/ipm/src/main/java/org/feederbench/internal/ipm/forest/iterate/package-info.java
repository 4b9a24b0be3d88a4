/** The method's present point, and where its numbers lie in memory. */
package org.feederbench.internal.ipm.forest.iterate;

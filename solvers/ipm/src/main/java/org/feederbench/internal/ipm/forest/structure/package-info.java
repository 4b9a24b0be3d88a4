/** Finds the trees in a problem, and the border that ties them together. */
package org.feederbench.internal.ipm.forest.structure;

/** The method's present point, and the arithmetic of its cones and bounds. */
package org.feederbench.internal.ipm.forest.iterate;

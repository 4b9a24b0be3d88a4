/** The embedded interior-point solver, which picks one of its two methods for each problem. */
package org.feederbench.internal.ipm;

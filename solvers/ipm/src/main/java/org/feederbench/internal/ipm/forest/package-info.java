/** The interior-point method for problems whose cones form trees: its loop, start and end. */
package org.feederbench.internal.ipm.forest;

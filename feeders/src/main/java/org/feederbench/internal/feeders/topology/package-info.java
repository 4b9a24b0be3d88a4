/** Turns buses and branches, as any file lists them, into a radial feeder. */
package org.feederbench.internal.feeders.topology;

/** A radial feeder and its AC power flow. */
package org.feederbench.internal.feeders.network;

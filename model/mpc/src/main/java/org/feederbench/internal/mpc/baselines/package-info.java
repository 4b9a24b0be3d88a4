/** Other ways to serve the same requests, to compare the controller with. */
package org.feederbench.internal.mpc.baselines;

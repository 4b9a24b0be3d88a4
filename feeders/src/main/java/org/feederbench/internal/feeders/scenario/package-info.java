/** A feeder with its devices, profiles, requests and clock: everything that a run needs. */
package org.feederbench.internal.feeders.scenario;

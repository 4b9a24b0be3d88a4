/** Reads pandapower's JSON files. */
package org.feederbench.internal.feeders.pandapower;

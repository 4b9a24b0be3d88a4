/** Reads MATPOWER cases, and runs the MATLAB statements in them. */
package org.feederbench.internal.feeders.matpower;

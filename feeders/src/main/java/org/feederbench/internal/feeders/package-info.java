/** What every part of the physical world shares: units, limits on input, faults and notes. */
package org.feederbench.internal.feeders;

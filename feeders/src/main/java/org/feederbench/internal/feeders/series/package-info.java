/** Reads tables with dates: prices, load, PV and charging records. */
package org.feederbench.internal.feeders.series;

/** Draws charts as SVG. */
package org.feederbench.internal.results.charts;

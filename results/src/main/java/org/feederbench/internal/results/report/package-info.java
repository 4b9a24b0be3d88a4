/** Reads saved timings, and makes statistics, reports and comparisons of them. */
package org.feederbench.internal.results.report;

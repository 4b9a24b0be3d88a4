/** Writes folders, tables, JSON and pages. */
package org.feederbench.internal.results.output;

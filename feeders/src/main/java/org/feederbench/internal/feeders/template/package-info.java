/** Writes a first scenario for a feeder, as {@code init} does. */
package org.feederbench.internal.feeders.template;

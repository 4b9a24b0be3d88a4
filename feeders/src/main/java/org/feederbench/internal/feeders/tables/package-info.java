/** Feeders as tables of lines and buses: our own, and those that papers print. */
package org.feederbench.internal.feeders.tables;

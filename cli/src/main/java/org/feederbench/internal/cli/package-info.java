/** The commands. */
package org.feederbench.internal.cli;

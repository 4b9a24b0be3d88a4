/** Reads feeders and scenarios, bundled or from files. */
package org.feederbench.internal.feeders.reader;

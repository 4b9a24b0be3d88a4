/** Decodes users' files into tables and YAML trees whose values know where they were written. */
package org.feederbench.internal.feeders.text;

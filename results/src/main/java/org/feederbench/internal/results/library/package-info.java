/** Lists and exports the library of instances. */
package org.feederbench.internal.results.library;

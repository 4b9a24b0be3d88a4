/** The backends for OR-Tools. */
package org.feederbench.internal.ortools;

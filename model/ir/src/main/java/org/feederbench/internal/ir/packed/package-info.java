/** A problem's rows and cones in flat arrays, for loops that read them all. */
package org.feederbench.internal.ir.packed;

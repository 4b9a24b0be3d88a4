/** What backends and bridges share for restating, timing and storing problems. */
package org.feederbench.internal.ir;

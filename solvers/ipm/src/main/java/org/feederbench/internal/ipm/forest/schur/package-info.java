/** The Schur complement on the border's multipliers, by nested dissection of the trees. */
package org.feederbench.internal.ipm.forest.schur;

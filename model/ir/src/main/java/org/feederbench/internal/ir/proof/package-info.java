/** The checker of proofs, and the rule by which a solver's claim is settled. */
package org.feederbench.internal.ir.proof;

/** Seeded random problems with known answers, for testing solvers and the checker. */
package org.feederbench.internal.ir.random;

package org.feederbench.internal.ipm.forest;

/** A solved problem with its last iterate, and without the factors. */
record Optimum(Forest forest, Border border, BlockIterate blocks, BorderIterate outer) {}

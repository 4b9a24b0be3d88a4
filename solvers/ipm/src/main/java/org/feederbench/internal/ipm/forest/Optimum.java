package org.feederbench.internal.ipm.forest;

import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BorderIterate;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;

/** A solved problem with its last iterate. */
record Optimum(Forest forest, Border border, BlockIterate blocks, BorderIterate outer) {}

/** Runs arithmetic that is written for one lane on four at once, where the JVM can. */
package org.feederbench.internal.ipm.forest.lanes;

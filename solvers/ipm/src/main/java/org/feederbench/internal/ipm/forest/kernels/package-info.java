/** The arithmetic of the forest method, written once for one lane. */
package org.feederbench.internal.ipm.forest.kernels;

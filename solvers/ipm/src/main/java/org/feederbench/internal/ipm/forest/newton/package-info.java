/** Solves Newton's equations by block elimination along the trees. */
package org.feederbench.internal.ipm.forest.newton;

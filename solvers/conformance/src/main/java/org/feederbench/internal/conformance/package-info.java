/** The checks that every backend must pass. */
package org.feederbench.internal.conformance;

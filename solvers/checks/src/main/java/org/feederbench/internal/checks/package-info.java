/** The conformance checks, which {@code solvers --test} and every backend's tests run. */
package org.feederbench.internal.checks;

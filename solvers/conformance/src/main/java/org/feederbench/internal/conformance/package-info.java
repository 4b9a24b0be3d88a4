/** The conformance checks as JUnit tests, and other help for testing backends. */
package org.feederbench.internal.conformance;

/** Solvers in any language, as child processes that speak the protocol in docs/protocol.md. */
package org.feederbench.internal.external;

/** The backend for QOCO. */
package org.feederbench.internal.qoco;

/** The backend for SCS. */
package org.feederbench.internal.scs;

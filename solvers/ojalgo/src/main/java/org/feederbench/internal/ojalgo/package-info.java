/** The backend for ojAlgo. */
package org.feederbench.internal.ojalgo;

/** The conic form, with its presolve, that the conic backends share. */
package org.feederbench.internal.conic;

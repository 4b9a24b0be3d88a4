/** What a closed loop found, as immutable values. */
package org.feederbench.internal.mpc.run;

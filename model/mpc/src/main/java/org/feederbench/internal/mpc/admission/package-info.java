/** Plug and play: who is admitted and when, why others are refused, and what they are offered. */
package org.feederbench.internal.mpc.admission;

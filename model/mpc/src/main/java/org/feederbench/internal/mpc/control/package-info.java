/** The closed loop: stage 1, stage 2 at each step, and the plant. */
package org.feederbench.internal.mpc.control;

/** How the controller asks solvers for answers, and checks them. */
package org.feederbench.internal.mpc.solving;

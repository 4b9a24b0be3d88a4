/** The paper's controller, and how it fails. */
package org.feederbench.internal.mpc;

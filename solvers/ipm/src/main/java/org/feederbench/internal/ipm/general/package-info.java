/** The interior-point method for any sparse problem. */
package org.feederbench.internal.ipm.general;

/** Whether the relaxation is exact: the test, its causes, the theorem and recovery. */
package org.feederbench.internal.mpc.exactness;

/** The backend for Gurobi. */
package org.feederbench.internal.gurobi;

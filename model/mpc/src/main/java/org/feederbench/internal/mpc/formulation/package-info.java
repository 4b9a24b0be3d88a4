/** The paper's three problems, and their variants, as equations. */
package org.feederbench.internal.mpc.formulation;

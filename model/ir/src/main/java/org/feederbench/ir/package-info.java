/** The solver-neutral problem, its answers and their checker. This package stays compatible. */
package org.feederbench.ir;

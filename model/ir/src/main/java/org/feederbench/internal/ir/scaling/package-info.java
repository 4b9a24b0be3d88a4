/** The sizes of a problem's quantities, for solvers and bridges. The checker has its own. */
package org.feederbench.internal.ir.scaling;

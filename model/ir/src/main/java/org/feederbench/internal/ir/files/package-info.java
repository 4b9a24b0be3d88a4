/** Reads and writes problems as CBF, MPS and LP. */
package org.feederbench.internal.ir.files;

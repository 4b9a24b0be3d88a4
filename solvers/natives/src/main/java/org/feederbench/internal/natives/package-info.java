/** What the backends that call C libraries share. */
package org.feederbench.internal.natives;

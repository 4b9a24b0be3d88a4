/** The backend for ECOS. */
package org.feederbench.internal.ecos;

/** Finds backends, and supplies what each lacks by restating problems. */
package org.feederbench.internal.bridges;

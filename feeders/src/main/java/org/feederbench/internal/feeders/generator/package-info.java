/** Seeded feeders, devices and requests. */
package org.feederbench.internal.feeders.generator;

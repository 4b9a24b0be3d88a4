/** What is to be timed: campaigns, their reader and their cells. */
package org.feederbench.internal.benchmarks.campaign;

/**
 * What a program can do with feederbench. This package stays compatible.
 *
 * <p>Read a {@link org.feederbench.api.Scenario}, run it with a {@link
 * org.feederbench.api.Simulator}, and time solvers with a {@link org.feederbench.api.Campaign}.
 * {@link org.feederbench.api.Feederbench} has the solvers and problem files.
 *
 * <p>Objects are immutable, and a {@code with} method returns a changed copy. Units are those of
 * the files: kW, kvar, kWh, hours, and voltages in per unit. A figure that doesn't exist is NaN.
 * Bad input is an {@link IllegalArgumentException} that names the place and the cause. Later
 * versions may add constants to the enums.
 */
package org.feederbench.api;

package org.feederbench.internal.ipm;

import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** How the iterations ended; {@code x} and {@code objective} are unscaled, in the conic form. */
@SuppressWarnings("ArrayRecordComponent")
record Outcome(
    Status status, String message, double @Nullable [] x, double objective, int iterations) {}

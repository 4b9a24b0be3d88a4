package org.feederbench.internal.cli;

import picocli.CommandLine.Command;

@Command(name = "exactness", hidden = true)
final class ExactnessCommand {}

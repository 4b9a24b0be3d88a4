package org.feederbench.internal.cli;

import picocli.CommandLine.Command;

@Command(name = "baselines", hidden = true)
final class BaselinesCommand {}

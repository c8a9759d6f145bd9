package org.trophic.cli;

import org.trophic.up.UpOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists {@code up} for help and completion. The launcher sends it to a program of its own, which keeps Kafka out of this one. */
@Command(name = "up")
final class UpListing implements Runnable {
    @Mixin
    final UpOptions options = new UpOptions();

    @Override
    public void run() {
        throw CommandException.badInput("`up` is started by the launcher: trophic up");
    }
}

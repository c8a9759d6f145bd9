package org.trophic.cli;

import picocli.CommandLine.Command;

/** Lists {@code up} in the help. The launcher sends it to a program of its own, which keeps Kafka out of this one. */
@Command(name = "up", description = "Start the whole platform on this machine, until Ctrl-C.")
final class UpListing implements Runnable {
    @Override
    public void run() {
        throw CommandException.badInput("`up` is started by the launcher: ./trophic up");
    }
}

package org.trophic.cli;

import picocli.CommandLine.ExitCode;

/** A foreseen failure, with the message and the exit status that the user gets. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitStatus;

    private CommandException(String message, int exitStatus) {
        super(message);
        this.exitStatus = exitStatus;
    }

    static CommandException badInput(String message) {
        return new CommandException(message, ExitCode.USAGE);
    }

    static CommandException failed(String message) {
        return new CommandException(message, ExitCode.SOFTWARE);
    }

    int exitStatus() {
        return exitStatus;
    }
}

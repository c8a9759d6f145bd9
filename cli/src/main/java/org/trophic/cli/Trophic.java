package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import org.trophic.engine.export.LayoutException;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the one place where a failure becomes a message and an exit status. */
@Command(
        name = "trophic",
        description = "Synchrony and stability of food webs in linked habitat patches.",
        mixinStandardHelpOptions = true,
        versionProvider = Trophic.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        footer = "%nExit status: 0 for success, 2 for bad input, 1 otherwise.")
final class Trophic implements IVersionProvider {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            NewCommand.class,
            ExamplesCommand.class,
            UpListing.class,
            ListCommand.class,
            StatusCommand.class,
            CancelCommand.class,
            DownloadCommand.class,
            TokenCommand.class,
            CompletionCommand.class);

    public static void main(String[] arguments) {
        // No option has such a type, and loading their classes would slow every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(
                execute(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        var commandLine = withCommands(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> reportUsage(mistake, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        if (arguments.length == 0) {
            commandLine.usage(err);
            return ExitCode.USAGE;
        }
        try {
            return commandLine.execute(arguments);
        } catch (OutOfMemoryError e) {
            return report(e, err);
        }
    }

    /** Describing every command takes a tenth of a second, so a run is given only its own. */
    private static CommandLine withCommands(String[] arguments) {
        var commandLine = new CommandLine(new Trophic());
        boolean runs = arguments.length > 0 && arguments[0].equals("run");
        (runs ? List.of(RunCommand.class) : COMMANDS).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    @Override
    public String[] getVersion() {
        return new String[] {"trophic " + Version.current()};
    }

    private static int reportUsage(ParameterException mistake, PrintWriter err) {
        err.println("trophic: " + Text.printable(mistake.getMessage()));
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return ExitCode.USAGE;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof StudyException) {
            err.println(Text.printable(failure.getMessage()));
            return ExitCode.USAGE;
        }
        if (failure instanceof LayoutException) {
            err.println("trophic: " + Text.printable(failure.getMessage()));
            return ExitCode.USAGE;
        }
        if (failure instanceof CommandException expected) {
            err.println("trophic: " + Text.printable(expected.getMessage()));
            return expected.exitStatus();
        }
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println("trophic: out of memory. Allow more, as in TROPHIC_JAVA_OPTS=-Xmx8g, or use fewer --threads.");
        } else if (Boolean.getBoolean("trophic.debug")) {
            failure.printStackTrace(err);
        } else {
            err.println("trophic: unexpected error: " + Text.printable(failure.toString()));
            err.println("TROPHIC_JAVA_OPTS=-Dtrophic.debug=true shows where it happened.");
        }
        return ExitCode.SOFTWARE;
    }
}

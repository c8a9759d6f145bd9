package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Fills {@code completion.bash} with what the commands declare. The script that picocli makes would evaluate the names of
 * files, and change settings of the user's zsh.
 */
final class CompletionScript {
    private final StringBuilder places = new StringBuilder();

    private CompletionScript() {}

    static String of(CommandSpec root) {
        var script = new CompletionScript();
        script.describe(root);
        try (InputStream template = requireNonNull(CompletionScript.class.getResourceAsStream("completion.bash"))) {
            return new String(template.readAllBytes(), UTF_8).replace("    # PLACES\n", script.places);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void describe(CommandSpec command) {
        List<OptionSpec> options =
                command.options().stream().filter(option -> !option.hidden()).toList();
        add(command, "options", choices(options.stream().flatMap(option -> Stream.of(option.names()))));
        for (OptionSpec option : options) {
            if (option.arity().min() > 0) {
                Stream.of(option.names()).forEach(name -> add(command, "value " + name, offer(option)));
            }
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            add(command, "argument " + parameter.index().min(), offer(parameter));
        }
        List<CommandSpec> subcommands = command.subcommands().values().stream()
                .map(subcommand -> subcommand.getCommandSpec())
                .filter(subcommand -> !subcommand.usageMessage().hidden())
                .toList();
        if (!subcommands.isEmpty()) {
            add(command, "argument 0", choices(subcommands.stream().map(CommandSpec::name)));
        }
        subcommands.forEach(this::describe);
    }

    private void add(CommandSpec command, String place, String offer) {
        places.append("    " + quoted(command.qualifiedName() + "/" + place) + ") " + offer + " ;;\n");
    }

    private static String offer(ArgSpec argument) {
        Iterable<String> candidates = argument.completionCandidates();
        return candidates != null
                ? choices(StreamSupport.stream(candidates.spliterator(), false))
                : "files=" + List.of(argument.auxiliaryTypes()).contains(Path.class);
    }

    private static String choices(Stream<String> words) {
        return words.map(CompletionScript::quoted).collect(joining(" ", "choices=(", ")"));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}

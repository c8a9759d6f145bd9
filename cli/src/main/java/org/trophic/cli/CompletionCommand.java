package org.trophic.cli;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print a script that completes these commands in bash and zsh.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CompletionCommand implements Runnable {
    private static final List<String> SHELLS = List.of("bash", "zsh");

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "SHELL",
            completionCandidates = Shells.class,
            description = "bash or zsh. One script serves both.")
    private @Nullable String shell;

    static final class Shells implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return SHELLS.iterator();
        }
    }

    @Override
    public void run() {
        if (shell != null && !SHELLS.contains(shell)) {
            throw CommandException.badInput("there is completion for bash and zsh, but not for " + Names.quote(shell));
        }
        spec.commandLine().getOut().append(CompletionScript.of(spec.root())).flush();
    }
}

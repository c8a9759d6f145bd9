package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.StudySource;
import org.trophic.engine.study.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "examples", description = "List the examples, or copy one with its data files.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExamplesCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            completionCandidates = ExampleNames.class,
            description = "The example to copy.")
    private @Nullable String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DIR",
            description = "Where to put it. No file is replaced. Default: the working directory.")
    private Path folder = Path.of("");

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        List<String> names = ExampleNames.all();
        if (name == null) {
            int width = names.stream().mapToInt(String::length).max().orElse(0) + 2;
            names.forEach(example ->
                    out.println(Text.printable(example + " ".repeat(width - example.length()) + title(example))));
            spec.commandLine().getErr().println("`trophic examples NAME` copies one to the working directory.");
            return;
        }
        String typed = name.replaceFirst("\\.yaml$", "");
        String example = Names.match(typed, names);
        if (example == null) {
            throw CommandException.badInput(
                    "there is no example " + Names.quote(name) + ". " + Names.suggest(typed, names));
        }
        Map<Path, byte[]> files = filesOf(example);
        NewFiles.write(files, "Name another folder after the example.");
        files.keySet().forEach(file -> out.println(Text.printable(file.toString())));
    }

    /** The study comes first. */
    private Map<Path, byte[]> filesOf(String example) {
        StudySource source = Study.read(ExampleNames.file(example)).source();
        String text =
                source.text().replaceFirst("^# yaml-language-server: .*", Matcher.quoteReplacement(Home.schemaLine()));
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(folder.resolve(example + ExampleNames.EXTENSION), text.getBytes(UTF_8));
        source.files().forEach((path, content) -> files.put(folder.resolve(path), content));
        return files;
    }

    /** In a source tree, people keep their own drafts among the examples. */
    private static String title(String example) {
        try {
            return Study.read(ExampleNames.file(example)).name();
        } catch (StudyException e) {
            return "(not valid: " + e.problem() + ")";
        }
    }
}

package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.starter.GivenFiles;
import org.trophic.engine.starter.Role;
import org.trophic.engine.starter.Starter;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.value.DataFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Write a study to start from, for your own data files if you name any.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class NewCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "The file to write, which must be new. Default: study.yaml.")
    private Path given = Path.of("study.yaml");

    @Option(
            names = "--links",
            paramLabel = "FILE",
            description = "Who eats whom: a list, a matrix, or a Pajek, GraphML or SCOR network.")
    private @Nullable Path links;

    @Option(names = "--nodes", paramLabel = "FILE", description = "A table of the species in --links.")
    private @Nullable Path nodes;

    @Option(
            names = "--interactions",
            paramLabel = "FILE",
            description = "A matrix of effects on growth rates, in place of --links.")
    private @Nullable Path interactions;

    @Option(names = "--jacobian", paramLabel = "FILE", description = "A Jacobian, in place of all other files.")
    private @Nullable Path jacobian;

    @Option(names = "--patches", paramLabel = "FILE", description = "A table of patches, or of a river's reaches.")
    private @Nullable Path patches;

    @Option(
            names = "--patch-links",
            paramLabel = "FILE",
            description = "Links between patches: a list, a matrix or a network.")
    private @Nullable Path patchLinks;

    @Option(names = "--distances", paramLabel = "FILE", description = "Distances between patches: a matrix or a list.")
    private @Nullable Path distances;

    @Override
    public void run() {
        Map<Role, Path> data = data();
        checkRoles(data);
        Path file = studyFile();
        String text = Home.schemaLine() + "\n" + Starter.text(read(data, file));
        NewFiles.write(Map.of(file, text.getBytes(UTF_8)), "Name another file after `new`.");
        Study study;
        try {
            study = Study.read(file);
        } catch (StudyException e) {
            // The remedy is most often a key in the study, so the draft stays.
            throw CommandException.badInput("wrote " + file
                    + ", but it is not valid yet. Mend this, and try `trophic check` on it:\n" + e.getMessage());
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(Text.printable("Wrote " + file + ", which `trophic run` can run as it is."));
        study.notes().forEach(note -> out.println("  " + Text.note(note)));
    }

    private Map<Role, Path> data() {
        Map<Role, Path> data = new EnumMap<>(Role.class);
        data.put(Role.LINKS, links);
        data.put(Role.NODES, nodes);
        data.put(Role.INTERACTIONS, interactions);
        data.put(Role.JACOBIAN, jacobian);
        data.put(Role.PATCHES, patches);
        data.put(Role.PATCH_LINKS, patchLinks);
        data.put(Role.DISTANCES, distances);
        data.values().removeIf(Objects::isNull);
        return data;
    }

    private static void checkRoles(Map<Role, Path> data) {
        if (data.containsKey(Role.JACOBIAN) && data.size() > 1) {
            throw CommandException.badInput("--jacobian describes the whole system, so it goes with no other file");
        }
        if (data.containsKey(Role.LINKS) && data.containsKey(Role.INTERACTIONS)) {
            throw CommandException.badInput("give --links or --interactions, not both");
        }
        if (data.containsKey(Role.NODES) && !data.containsKey(Role.LINKS)) {
            throw CommandException.badInput("--nodes does not say who eats whom, so it needs --links");
        }
    }

    private Path studyFile() {
        String name = String.valueOf(given.getFileName());
        if (name.matches("(?is).+\\.ya?ml")) {
            return given;
        }
        if (name.isEmpty() || name.contains(".") || given.getFileName() == null) {
            throw CommandException.badInput("the study's name must end in .yaml, and " + given
                    + " does not. Data files follow options such as --links and --patches.");
        }
        return given.resolveSibling(name + ".yaml");
    }

    /** Reads every file before it makes the study's folder, so that a mistyped name leaves nothing behind. */
    private static GivenFiles read(Map<Role, Path> data, Path study) {
        Map<Role, Found> found = new EnumMap<>(Role.class);
        data.forEach((role, file) -> found.put(role, Found.at(file)));
        Path folder = NewFiles.folderOf(study);
        var files = new GivenFiles(new EnumMap<>(Role.class), new HashMap<>());
        found.forEach((role, file) -> {
            String path =
                    folder.relativize(file.place()).toString().replaceFirst("^(?=\\$)", "./"); // $ starts a variable
            files.paths().put(role, path);
            files.contents().put(path, file.content());
        });
        return files;
    }

    /** {@code place} has no link among its folders, since {@code ..} would not lead back through one. */
    private record Found(Path place, byte[] content) {
        static Found at(Path file) {
            try {
                byte[] content = DataFiles.readAtMost(file, Limits.DATA_BYTES);
                return new Found(
                        file.toAbsolutePath().resolveSibling("").toRealPath().resolve(file.getFileName()), content);
            } catch (IOException e) {
                throw CommandException.badInput("cannot read " + file + ": " + Text.reason(e));
            }
        }
    }
}

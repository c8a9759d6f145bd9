package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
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
    private final Map<Role, Path> data = new EnumMap<>(Role.class);

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "The file to write, which must be new. Default: study.yaml.")
    private Path given = Path.of("study.yaml");

    @Option(
            names = "--links",
            order = 1,
            paramLabel = "FILE",
            description = "Who eats whom: a list, a matrix, or a Pajek, GraphML or SCOR network.")
    void links(Path file) {
        data.put(Role.LINKS, file);
    }

    @Option(names = "--nodes", order = 2, paramLabel = "FILE", description = "A table of the species in --links.")
    void nodes(Path file) {
        data.put(Role.NODES, file);
    }

    @Option(
            names = "--interactions",
            order = 3,
            paramLabel = "FILE",
            description = "A matrix of effects on growth rates, in place of --links.")
    void interactions(Path file) {
        data.put(Role.INTERACTIONS, file);
    }

    @Option(
            names = "--jacobian",
            order = 4,
            paramLabel = "FILE",
            description = "A Jacobian, in place of all other files.")
    void jacobian(Path file) {
        data.put(Role.JACOBIAN, file);
    }

    @Option(
            names = "--patches",
            order = 5,
            paramLabel = "FILE",
            description = "A table of patches, or of a river's reaches.")
    void patches(Path file) {
        data.put(Role.PATCHES, file);
    }

    @Option(
            names = "--patch-links",
            order = 6,
            paramLabel = "FILE",
            description = "Links between patches: a list, a matrix or a network.")
    void patchLinks(Path file) {
        data.put(Role.PATCH_LINKS, file);
    }

    @Option(
            names = "--distances",
            order = 7,
            paramLabel = "FILE",
            description = "Distances between patches: a matrix or a list.")
    void distances(Path file) {
        data.put(Role.DISTANCES, file);
    }

    @Override
    public void run() {
        checkRoles();
        Path file = studyFile();
        String text = Home.schemaLine() + "\n" + Starter.text(read(file));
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
        study.notes().forEach(note -> out.println("  note: " + Text.printable(note)));
    }

    private void checkRoles() {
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
    private GivenFiles read(Path study) {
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

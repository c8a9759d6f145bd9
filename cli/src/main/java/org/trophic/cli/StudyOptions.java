package org.trophic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.StudySource;
import org.trophic.engine.study.value.DataFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command reads, with the table of parameters that may come beside it. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class StudyOptions {
    /** What a study from standard input is called. */
    private static final Path PIPED = Path.of("study");

    @Parameters(paramLabel = "STUDY", description = "The study file, in YAML or JSON; - reads standard input.")
    private Path file;

    @Option(
            names = "--params",
            paramLabel = "FILE",
            description = "A table with a scenario in each row and a variable in each column.")
    private @Nullable Path params;

    private boolean isPiped() {
        return file.toString().equals("-");
    }

    Path file() {
        return isPiped() ? PIPED : file;
    }

    Study read() {
        Path name = file();
        byte[] text;
        try {
            text = isPiped()
                    ? System.in.readNBytes(Limits.STUDY_BYTES + 1)
                    : DataFiles.readAtMost(file, Limits.STUDY_BYTES);
        } catch (IOException e) {
            throw new StudyException(name.toString(), 0, "", "cannot read the study: " + DataFiles.reason(e), "");
        }
        return Study.read(
                new StudySource(name.toString(), text, params == null ? Map.of() : table(params)),
                name.toAbsolutePath().resolveSibling(""));
    }

    private static Map<String, byte[]> table(Path path) {
        try {
            byte[] content = DataFiles.readAtMost(path, Limits.TABLE_BYTES);
            // Frames come from a client, in a file whose name means nothing to its user.
            return Map.of(DataFiles.PARAMS + (DataFrames.isFrames(content) ? "params" : path.getFileName()), content);
        } catch (IOException e) {
            throw CommandException.badInput("cannot read --params " + path + ": " + DataFiles.reason(e));
        }
    }

    /** The files that results must never replace. */
    List<Path> inputs(Study study) {
        Stream<Path> named = study.source().files().keySet().stream()
                .filter(path -> !path.startsWith(DataFiles.PARAMS))
                .map(file()::resolveSibling);
        return Stream.of(Stream.of(file), Stream.ofNullable(params), named)
                .flatMap(paths -> paths)
                .toList();
    }
}

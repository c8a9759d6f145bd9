package org.trophic.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Where the charts' tables go: lake-chart-1.csv and so on. They replace earlier tables, but step aside for any other file. */
record ChartFiles(Path folder, String stem, List<Path> inputs) {
    /** The ends of the header and of the first row. */
    private static final Pattern OUR_TABLE =
            Pattern.compile(".*,status_*,scenario_*\n.*,[a-z]+,\\d+\n", Pattern.UNIX_LINES);

    /** Creates the folder at once, so that one which cannot be written is found before the work is done. */
    static ChartFiles in(Path folder, Path study, List<Path> inputs) {
        var files = new ChartFiles(folder, FileNames.stem(study), inputs);
        if (!Files.isWritable(NewFiles.folderOf(files.fileFor(1)))) {
            throw CommandException.badInput("--charts " + folder + " cannot be written");
        }
        return files;
    }

    /** Takes the JSON of each chart, and returns the files. */
    List<Path> write(List<String> charts) {
        List<Path> files = new ArrayList<>();
        for (String chart : charts) {
            Path file = fileFor(files.size() + 1);
            DraftFile.writeBesideResults(file, out -> ChartTable.of(chart).writeCsv(out));
            files.add(file);
        }
        return files;
    }

    private Path fileFor(int number) {
        return FileNames.firstAvailable(
                folder,
                stem + "-chart-" + number,
                "-table",
                ".csv",
                existing -> !Destination.isAmong(existing, inputs) && FileNames.startsWith(existing, OUR_TABLE));
    }
}

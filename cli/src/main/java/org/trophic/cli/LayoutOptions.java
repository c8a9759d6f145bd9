package org.trophic.cli;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.export.Layout;
import picocli.CommandLine.Option;

/** The options that arrange a file of results. */
final class LayoutOptions {
    @Option(names = "--pooled", description = "A row for all the replicates of a combination: mean, spread and count.")
    private boolean pooled;

    @Option(names = "--long", description = "The tidy form: a row for each number.")
    private boolean tidy;

    @Option(names = "--columns", split = ",", paramLabel = "NAME", description = "Keep only these outputs or columns.")
    private List<String> columns = new ArrayList<>();

    Layout layout() {
        return new Layout(pooled, tidy, columns.stream().map(String::strip).toList());
    }
}

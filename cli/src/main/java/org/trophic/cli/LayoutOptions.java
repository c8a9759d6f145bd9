package org.trophic.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultQuery;
import picocli.CommandLine.Option;

/** The options that arrange or summarise a file of results. */
final class LayoutOptions {
    @Option(names = "--pooled", description = "A row for all the replicates of a combination: mean, spread and count.")
    private boolean pooled;

    @Option(names = "--long", description = "The tidy form: a row for each number.")
    private boolean tidy;

    @Option(names = "--columns", split = ",", paramLabel = "NAME", description = "Keep only these outputs or columns.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--sensitivity",
            description = "Instead of the results: how much of each column's variance each variable explains.")
    private boolean sensitivity;

    @Option(
            names = "--crossings",
            paramLabel = "VAR[=LEVEL]",
            description = "Instead of the results: where columns cross the level (0) along a variable.")
    private @Nullable String crossings;

    ResultQuery query() {
        return new ResultQuery(
                new Layout(pooled, tidy, columns.stream().map(String::strip).toList()), sensitivity, crossings);
    }
}

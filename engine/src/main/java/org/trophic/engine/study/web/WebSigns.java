package org.trophic.engine.study.web;

import java.util.Optional;
import java.util.stream.Stream;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.Sought;
import org.trophic.engine.study.table.TableLayout;

/** What the readers of a web recognise in a file, for telling what the file is before a study names it. */
public final class WebSigns {
    private WebSigns() {}

    /** The labels in a list of who eats whom; empty if the file is no such list. */
    public static Optional<Stream<String>> feedingList(DataFile file) {
        return Optional.ofNullable(LinkTable.find(file, file.table()))
                .map(list -> Stream.concat(
                        list.columns().cells(list.resource()), list.columns().cells(list.consumer())));
    }

    /** The table under a header with a column that may name species. */
    public static Optional<ColumnTable> namedRows(DataFile file) {
        return Stream.of(Column.NAME, Column.ID, Columns.BIOMASS, Columns.MASS)
                .flatMap(column -> Stream.ofNullable(TableLayout.find(file.table(), Sought.columns(column))))
                .findFirst();
    }

    public static boolean hasTraits(ColumnTable table) {
        return Stream.of(Columns.BIOMASS, Columns.HABITAT_BIOMASS, Columns.MASS, Columns.ABUNDANCE, Columns.METABOLISM)
                .anyMatch(trait -> !table.guesses(trait).isEmpty());
    }
}

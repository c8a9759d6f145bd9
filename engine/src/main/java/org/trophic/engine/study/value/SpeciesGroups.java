package org.trophic.engine.study.value;

import java.util.List;

/** The columns of a node table by which charts can group the species. They change no number. */
public record SpeciesGroups(List<Column> columns) {
    public static final SpeciesGroups NONE = new SpeciesGroups(List.of());

    /** {@code values} has one for each species, which is empty where the table has a gap. */
    public record Column(String name, List<String> values) {}
}

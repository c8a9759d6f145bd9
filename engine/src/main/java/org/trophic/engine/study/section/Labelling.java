package org.trophic.engine.study.section;

import java.util.Map;
import org.trophic.engine.study.value.SpeciesGroups;

/**
 * The study's own words for its charts. The results keep the names that they have without these.
 *
 * @param titles by the name of a variable or a field
 * @param species by their number from 0
 * @param rowNames the variable that only names the rows of the design's table, or {@link #NO_VARIABLE}
 */
public record Labelling(Map<String, String> titles, Map<Integer, String> species, SpeciesGroups groups, int rowNames) {
    public static final int NO_VARIABLE = -1;
    public static final Labelling NONE = new Labelling(Map.of(), Map.of(), SpeciesGroups.NONE, NO_VARIABLE);
}

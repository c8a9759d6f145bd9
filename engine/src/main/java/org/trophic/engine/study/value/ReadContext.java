package org.trophic.engine.study.value;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.stored.Resolution;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** What is known while a study is read: its variables, which of them are pinned to one value, and its data files. */
public final class ReadContext {
    /** A variable stands where it changes a scenario's structure, so the study must be read once for each of its values. */
    public static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final int variable;

        /** Where it stands. */
        public final String key;

        Undecided(int variable, String key) {
            super(null, null, false, false);
            this.variable = variable;
            this.key = key;
        }
    }

    public final String file;
    public final DataFiles files;
    private final Map<List<String>, Object> parsed = new HashMap<>();

    public final BitSet used = new BitSet();
    /** What {@code trophic check} tells the author, beyond errors. */
    public final Set<String> notes = new LinkedHashSet<>();

    final Set<String> warnings = new LinkedHashSet<>();

    /** Those of each node table that was read. */
    public final Set<SpeciesGroups> speciesGroups = new LinkedHashSet<>();

    /** Null where nothing may be swept. */
    @Nullable
    public List<Variable> variables;
    /** The value of each pinned variable. */
    Map<Integer, Node> pinned = Map.of();

    private long numbersHeld;

    public final Edition edition;
    /** Null unless the study was stored with one. */
    public final @Nullable Resolution stored;
    /** What has been interpreted, by structure and key. */
    public final Map<String, Object> inputs = new LinkedHashMap<>();

    private int structure;
    private DistanceNeeds distanceNeeds = new DistanceNeeds();

    public ReadContext(String file, DataFiles files, Edition edition, @Nullable Resolution stored) {
        this.file = file;
        this.files = files;
        this.edition = edition;
        this.stored = stored;
    }

    public List<String> warningsThenNotes() {
        return Stream.concat(warnings.stream(), notes.stream()).toList();
    }

    /** Starts on one structure. {@code choices} holds the value of each variable that is pinned in it. */
    public void enter(int number, Map<Integer, Node> choices) {
        if (number == 0) {
            numbersHeld = 0;
            inputs.clear();
        }
        structure = number;
        pinned = choices;
        distanceNeeds = new DistanceNeeds();
    }

    /** Those of the structure that is being read. */
    public DistanceNeeds distanceNeeds() {
        return distanceNeeds;
    }

    <T> T interpreted(String key, Class<T> type, Supplier<T> interpretation) {
        String place = structure + ":" + key;
        T input = stored == null
                ? interpretation.get()
                : stored.input(place, type).orElseGet(interpretation);
        inputs.put(place, input);
        return input;
    }

    /** Counts numbers that stay in memory for as long as the study does. */
    public void hold(long numbers, Value place) {
        numbersHeld += numbers;
        if (numbersHeld > Limits.SETUP_NUMBERS) {
            throw place.error(
                    "over all the structures that it sweeps, the study holds more than the limit of "
                            + Numbers.count(Limits.SETUP_NUMBERS) + " numbers",
                    "Split the study.");
        }
    }

    /** Parses a file once, however many structures the sweep has. */
    public <T> T parsedOnce(List<String> key, Class<T> type, Supplier<T> parser) {
        return type.cast(parsed.computeIfAbsent(key, absent -> parser.get()));
    }
}

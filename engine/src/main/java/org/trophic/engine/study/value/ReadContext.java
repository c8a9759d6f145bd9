package org.trophic.engine.study.value;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.text.Numbers;

/** What is known while a study is read: its variables, which of them are pinned to one value, and its data files. */
public final class ReadContext {
    /** A variable stands where it changes a scenario's structure, so the study must be read once for each of its values. */
    public static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final int variable;

        Undecided(int variable) {
            super(null, null, false, false);
            this.variable = variable;
        }
    }

    final String file;
    public final DataFiles files;
private final Map<List<String>, Object> parsed = new HashMap<>();

    public final BitSet used = new BitSet();
    /** What {@code trophic check} tells the author, beyond errors. */
    public final Set<String> notes = new LinkedHashSet<>();

    /** Null where nothing may be swept. */
    @Nullable
    public List<Variable> variables;
    /** The index of each pinned variable's value. */
    public Map<Integer, Integer> pinned = Map.of();

    public long numbersHeld;

    public ReadContext(String file, DataFiles files) {
        this.file = file;
        this.files = files;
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
public <T> T parsedOnce(List<String> key, Class<T> type, Supplier<T> parser) { return type.cast(parsed.computeIfAbsent(key, absent -> parser.get())); }
}

package org.trophic.engine.study;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known while a study is read: its variables, which of them are pinned to one value, and its data files. */
final class Reading {
    /** A variable stands where it changes a scenario's structure, so the study must be read once for each of its values. */
    static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int variable;

        Undecided(int variable) {
            super(null, null, false, false);
            this.variable = variable;
        }
    }

    final String file;
    final DataFiles files;
    /** Each table is parsed once, however many structures the sweep has. */
    final Map<List<String>, DataTable> tables = new HashMap<>();

    final BitSet used = new BitSet();
    /** What {@code trophic check} tells the author, beyond errors. */
    final Set<String> notes = new LinkedHashSet<>();

    /** Null where nothing may be swept. */
    @Nullable
    List<Variable> variables;
    /** The index of each pinned variable's value. */
    Map<Integer, Integer> pinned = Map.of();

    long numbersHeld;

    Reading(String file, DataFiles files) {
        this.file = file;
        this.files = files;
    }

    /** Counts numbers that stay in memory for as long as the study does. */
    void hold(long numbers, Value place) {
        numbersHeld += numbers;
        if (numbersHeld > Limits.SETUP_NUMBERS) {
            throw place.error(
                    "over all the structures that it sweeps, the study holds more than the limit of "
                            + Numbers.count(Limits.SETUP_NUMBERS) + " numbers",
                    "Split the study.");
        }
    }
}

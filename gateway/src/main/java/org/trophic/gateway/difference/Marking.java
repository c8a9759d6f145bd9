package org.trophic.gateway.difference;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.gateway.difference.KeyChange.Piece;

/** Marks the words in which two values differ, and leaves out what is far from any of them. */
final class Marking {
    /** The time grows with its square. In a longer stretch, all from the first change to the last is marked. */
    private static final int MOST_COMPARED = 2000;

    /** On each side of a change, counting punctuation. */
    private static final int CONTEXT_WORDS = 16;

    private static final int MOST_LETTERS = 400;
    private static final String GAP = "…";

    private Marking() {}

    static KeyChange of(String key, Words value, Words other) {
        int shorter = Math.min(value.size(), other.size());
        int start = 0;
        while (start < shorter && value.meaning(start).equals(other.meaning(start))) {
            start++;
        }
        int end = value.size();
        int otherEnd = other.size();
        while (Math.min(end, otherEnd) > start && value.meaning(end - 1).equals(other.meaning(otherEnd - 1))) {
            end--;
            otherEnd--;
        }
        Side side = new Side(value);
        Side otherSide = new Side(other);
        if (Math.max(end, otherEnd) - start > MOST_COMPARED) {
            side.mark(start, end);
            otherSide.mark(start, otherEnd);
        } else {
            for (Change change : new MyersDiffWithLinearSpace<String>()
                    .computeDiff(meanings(value, start, end), meanings(other, start, otherEnd), null)) {
                side.mark(start + change.startOriginal, start + change.endOriginal);
                otherSide.mark(start + change.startRevised, start + change.endRevised);
            }
        }
        return new KeyChange(key, side.pieces(), otherSide.pieces());
    }

    private static List<String> meanings(Words words, int from, int to) {
        return IntStream.range(from, to).mapToObj(words::meaning).toList();
    }

    private static final class Side {
        private final Words words;
        private final BitSet changed = new BitSet();
        private final BitSet shown = new BitSet();

        Side(Words words) {
            this.words = words;
        }

        /** An empty range is the place of words that only the other side has. */
        void mark(int from, int to) {
            changed.set(from, to);
            shown.set(Math.max(0, from - CONTEXT_WORDS), to + CONTEXT_WORDS);
        }

        List<Piece> pieces() {
            List<Piece> pieces = new ArrayList<>();
            int room = MOST_LETTERS;
            int index = 0;
            while (index < words.size()) {
                if (!shown.get(index)) {
                    append(pieces, GAP, false);
                    int next = shown.nextSetBit(index);
                    index = next < 0 ? words.size() : next;
                    continue;
                }
                String text = words.text(index);
                if (text.length() > room) {
                    append(pieces, GAP, changed.nextSetBit(index) >= 0);
                    break;
                }
                append(pieces, text, changed.get(index));
                room -= text.length();
                index++;
            }
            return pieces;
        }

        private static void append(List<Piece> pieces, String text, boolean changed) {
            int last = pieces.size() - 1;
            if (last >= 0 && pieces.get(last).changed() == changed) {
                pieces.set(last, new Piece(pieces.get(last).text() + text, changed));
            } else {
                pieces.add(new Piece(text, changed));
            }
        }
    }
}

package org.trophic.engine.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Takes the numbers and the names of populations out of scenarios' messages, to tell which of them say the same. */
final class Wordings {
    private static final String NUMBER = "…";
    private static final String ONE = "a population";
    private static final String SEVERAL = "several populations";

    /** A message in pieces, and the same pieces with a stand-in for each number and each list of populations. */
    record Wording(List<String> exact, List<String> general) {
        private void add(String piece, String standIn) {
            exact.add(piece);
            general.add(standIn);
        }
    }

    private final Members species;
    private final Members patches;

    /** Either is empty if its members have only numbers. */
    Wordings(Set<String> speciesNames, Set<String> patchNames) {
        species = new Members("species ", speciesNames);
        patches = new Members("patch ", patchNames);
    }

    Wording of(String message) {
        Wording wording = new Wording(new ArrayList<>(), new ArrayList<>());
        int taken = 0;
        for (int start = 0; start < message.length(); start++) {
            if (isInWord(message, start - 1)) {
                continue;
            }
            int first = population(message, start);
            int number = number(message, start);
            int end = first > number ? list(message, first) : number;
            if (end > start) {
                String words = message.substring(taken, start);
                wording.add(words, words);
                wording.add(message.substring(start, end), end == number ? NUMBER : end == first ? ONE : SEVERAL);
                taken = end;
                start = end - 1;
            }
        }
        String rest = message.substring(taken);
        wording.add(rest, rest);
        return wording;
    }

    // Each of these gives the end of what starts at a place, or that place itself if no such thing starts there.

    private int population(String text, int start) {
        int end = species.end(text, start);
        if (end == start || !text.startsWith(" in ", end)) {
            return end;
        }
        int patch = end + " in ".length();
        int beyond = patches.end(text, patch);
        return beyond > patch ? beyond : end;
    }

    /** What follows a first population, as in ", B, C and 4 more". */
    private int list(String text, int start) {
        int end = start;
        while (text.startsWith(", ", end) || text.startsWith(" and ", end)) {
            int next = text.indexOf(' ', end + 1) + 1;
            int count = number(text, next);
            if (count > next && text.startsWith(" more", count)) {
                return count + " more".length();
            }
            int beyond = population(text, next);
            if (beyond == next) {
                break;
            }
            end = beyond;
        }
        return end;
    }

    /** Such as 3, -0.5, 1,200 or 2.5e-07. */
    private static int number(String text, int start) {
        int digits = text.startsWith("-", start) ? start + 1 : start;
        int end = digits;
        while (isDigit(text, end)) {
            end++;
            if (end < text.length() && ".,eE".indexOf(text.charAt(end)) >= 0) {
                int next = text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? end + 2 : end + 1;
                end = isDigit(text, next) ? next : end;
            }
        }
        return end > digits ? end : start;
    }

    private static boolean isDigit(String text, int place) {
        return place < text.length() && Character.isDigit(text.charAt(place));
    }

    private static boolean isInWord(String text, int place) {
        return place >= 0 && place < text.length() && Character.isLetterOrDigit(text.charAt(place));
    }

    /** The species or the patches, by name or as in "patch 2". */
    private static final class Members {
        private final String word;
        private final Set<String> names;
        private final BitSet initials = new BitSet();
        private final int longest;

        Members(String word, Set<String> names) {
            this.word = word;
            this.names = names;
            names.stream().filter(name -> !name.isEmpty()).forEach(name -> initials.set(name.charAt(0)));
            longest = names.stream().mapToInt(String::length).max().orElse(0);
        }

        int end(String text, int start) {
            if (start < text.length() && initials.get(text.charAt(start))) {
                for (int end = Math.min(text.length(), start + longest); end > start; end--) {
                    if (!isInWord(text, end) && names.contains(text.substring(start, end))) {
                        return end;
                    }
                }
            }
            int digits = start + word.length();
            return text.startsWith(word, start) && isDigit(text, digits) ? number(text, digits) : start;
        }
    }
}

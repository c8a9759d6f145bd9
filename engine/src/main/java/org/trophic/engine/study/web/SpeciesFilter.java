package org.trophic.engine.study.web;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.table.Totals;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;

/**
 * Decides which names are species, for all the files of a web at once, and tells the author about the rest. Only a whole name
 * counts: Total is left out, while Total zooplankton is kept with a note.
 */
final class SpeciesFilter {
    private static final List<String> FLOWS = Heading.vocabulary("""
            import imports imported dietimport importdiet importeddiet input inputs inflow inflows export exports output
            outputs outflow outflows respiration respirations dissipation fleet fleets fishery fisheries fishing catch
            catches landings
            """);
    /** Web of Life has these as both a row and a column. */
    private static final List<String> AMOUNTS = List.of("biomass", "biomasses", "abundance");

    private static final List<String> SUSPECT_WORDS = Heading.vocabulary("""
            total sum mean average import imports input export exports output outside respiration fleet fleets fishery
            fisheries trawl trawler trawlers seiners longline gillnet catch landings discards
            """);

    private final List<FileKeys> files;
    private final Map<String, Boolean> verdicts = new HashMap<>();
    private final Set<String> protectedNames = new HashSet<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> suspect = new LinkedHashSet<>();

    SpeciesFilter(List<FileKeys> files) {
        this.files = files;
    }

    /** Whether it is a flow into or out of the web, or a sum of flows. */
    static boolean isFlow(String name) {
        return Totals.isSum(name) || FLOWS.contains(Heading.of(name).core());
    }

    /** Names that the study itself gives are species, whatever they look like. */
    void protect(Collection<String> names) {
        names.forEach(name -> protectedNames.add(Names.plain(name)));
    }

    boolean isSpecies(String name) {
        return verdicts.computeIfAbsent(Names.plain(name), plain -> judge(name));
    }

    private boolean judge(String name) {
        if (isSkipped(name)) {
            return false;
        }
        if (isKept(name)) {
            return true;
        }
        Heading heading = Heading.of(name);
        if (isFlow(name) || AMOUNTS.contains(heading.core())) {
            leftOut.add(name);
            return false;
        }
        if (heading.hasAny(SUSPECT_WORDS)) {
            suspect(name);
        }
        return true;
    }

    boolean isSkipped(String name) {
        if (inAnyFile(file -> file.skips(name))) {
            skipped.add(name);
            return true;
        }
        return false;
    }

    boolean isKept(String name) {
        return inAnyFile(file -> file.keeps(name) || !file.tidies())
                || files.isEmpty()
                || protectedNames.contains(Names.plain(name));
    }

    /** Whether the study says what is to become of it. */
    boolean isListed(String name) {
        return isSkipped(name) || isKept(name);
    }

    /** Asks every file, so that each learns that its entry had a use. */
    private boolean inAnyFile(Predicate<FileKeys> test) {
        return files.stream().filter(test).count() > 0;
    }

    /** For a name that something besides its spelling shows to be no species. The study may still keep it. */
    void leaveOut(String name) {
        if (isSpecies(name) && !isKept(name)) {
            leftOut.add(name);
            suspect.remove(name);
            verdicts.put(Names.plain(name), false);
        }
    }

    void suspect(String name) {
        suspect.add(name);
    }

    boolean isLink(String resource, String consumer) {
        // Both are judged, so that the notes name both.
        boolean fromSpecies = isSpecies(resource);
        return isSpecies(consumer) && fromSpecies && !isSkipped("into " + consumer);
    }

    void report() {
        if (files.isEmpty()) {
            return;
        }
        FileKeys file = files.get(0);
        file.note("skipped", skipped);
        file.note("left out as no species, unless listed under 'keep'", leftOut);
        file.note("perhaps no species, but kept unless listed under 'skip'", suspect);
    }
}

package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.Heading;

/**
 * A column that a reader looks for, and the headers by which it is known.
 *
 * @param key its name under {@code columns} in a study
 * @param exact the headers that count first, and the only ones unless files are tidied; in order of preference
 * @param ranks the {@link Heading#core}s that count next, each with its rank
 * @param byWords knows the headers that count last, by the words in them
 * @param numeric whether it holds numbers, so that a column of words is never taken for it
 */
public record Column(
        String key, List<String> exact, Map<String, Integer> ranks, Predicate<Heading> byWords, boolean numeric) {
    private static final int NO_FIT = Integer.MAX_VALUE;
    private static final int BY_WORDS = NO_FIT - 1;

    /** Words that make another quantity of a stem: a log biomass or its error is no biomass. */
    private static final List<String> ALTERING = Heading.vocabulary("""
            log log10 log2 ln sqrt sd se sem cv std stdev var variance error ci min max minimum maximum lower upper
            ratio relative accumulation
            """);

    private static final List<String> OTHER_QUANTITY = Heading.vocabulary("""
            production consumption habitat percent proportion share change specific rate bio prey predator res con
            """);

    public static final Column NAME = label("name", "node name species taxon nodes species_name id", """
            node name species taxon nodename speciesname groupname taxonname scientificname latinname workingname
            originalname commonname names taxa nodes group groups functionalgroup compartment trophicspecies organism
            taxonomy label
            """);
    public static final Column ID = label("id", "", """
            nodeid id speciesid taxonid groupid code speciescode groupcode taxoncode nodecode number no nr num
            groupnumber groupno nodenumber speciesnumber speciesno index key abbreviation abbr
            """);

    /** The lists are written with spaces between their items. */
    public static Column label(String key, String exact, String cores) {
        return new Column(key, Heading.vocabulary(exact), ranks(Heading.vocabulary(cores)), heading -> false, false);
    }

    /** The {@code stems} count wherever they stand in a header. */
    public static Column quantity(String key, String exact, String cores, String stems) {
        List<String> words = Heading.vocabulary(stems);
        return new Column(
                key,
                Heading.vocabulary(exact),
                ranks(Heading.vocabulary(cores)),
                heading -> heading.hasAny(words) && !heading.hasAny(OTHER_QUANTITY),
                true);
    }

    /** Also known by headers whose words pass this test. */
    public Column orByWords(Predicate<Heading> test) {
        return new Column(key, exact, ranks, byWords.or(test), numeric);
    }

    /** One end of a link, which is headed by a role such as prey, alone or beside a word such as id. */
    public static Column end(String key, String exact, String roles) {
        return affixed(key, exact, roles, """
                s nodeid node name names nodename speciesname scientificname latinname taxonname species taxon taxa
                taxonomy groupname group commonname label item sp spp id speciesid taxonid groupid code speciescode
                number no nr num index key
                """);
    }

    /** Headed by one of the {@code words}, alone or with one of the {@code affixes} before or after it. */
    public static Column affixed(String key, String exact, String words, String affixes) {
        List<String> cores = new ArrayList<>(Heading.vocabulary(words));
        for (String affix : Heading.vocabulary(affixes)) {
            Heading.vocabulary(words).forEach(word -> cores.addAll(List.of(word + affix, affix + word)));
        }
        return new Column(key, Heading.vocabulary(exact), ranks(cores), heading -> false, false);
    }

    /** Known by the headers of any of these columns, the earlier first. */
    public static Column anyOf(String key, List<Column> columns) {
        List<String> cores = columns.stream()
                .flatMap(column -> column.ranks.entrySet().stream().sorted(Map.Entry.comparingByValue()))
                .map(Map.Entry::getKey)
                .toList();
        return new Column(
                key,
                List.of(),
                ranks(cores),
                heading -> columns.stream().anyMatch(column -> column.byWords.test(heading)),
                false);
    }

    private static Map<String, Integer> ranks(List<String> cores) {
        Map<String, Integer> ranks = new HashMap<>();
        cores.forEach(core -> ranks.putIfAbsent(core, ranks.size()));
        return ranks;
    }

    /** The lower, the better the header fits. */
    int rank(String header) {
        if (header.chars().noneMatch(Character::isLetter)) {
            return NO_FIT;
        }
        Heading heading = Heading.of(header);
        if (numeric && heading.hasAny(ALTERING)) {
            return NO_FIT;
        }
        return ranks.getOrDefault(heading.core(), byWords.test(heading) ? BY_WORDS : NO_FIT);
    }

    public boolean fits(String header) {
        return rank(header) != NO_FIT;
    }

    /** The places of the headers that fit, the best first. */
    public List<Integer> candidates(List<String> headers) {
        return IntStream.range(0, headers.size())
                .filter(i -> fits(headers.get(i)))
                .boxed()
                .sorted(Comparator.comparingInt(i -> rank(headers.get(i))))
                .toList();
    }
}

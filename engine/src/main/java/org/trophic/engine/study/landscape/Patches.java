package org.trophic.engine.study.landscape;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.table.Totals;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Value;

/** The patches as far as they are known, and the one that a label in a list or a file means. They count from 0. */
public final class Patches {
    /** The study has no key {@code patches}, so its links or distances must tell. */
    public static final Patches UNKNOWN = counted(0);

    static final int NONE = -1;
    private static final int MAX_NOTED = 100;
    private static final Pattern WHOLE = Pattern.compile("(?:0(?=\\d))*+(\\d++)(?:\\.0++)?");

    private final int count;
    private final List<String> names;
    /** Whether the study gives no more than their number, so that links or distances may still name them. */
    private final boolean open;

    private final Map<String, Integer> byLabel = new HashMap<>();
    /** {@link #NONE} where two labels differ only in their spelling. */
    private final Map<String, Integer> bySpelling = new HashMap<>();
    /** Whether some label is a number. Then a number that is no label is a slip, and not a position. */
    private final boolean hasIds;

    /** The numbers that a GIS gave the rows of their table; empty if it has none. */
    private final List<String> features;

    /** {@code labels} holds each list by which a file may call them. */
    private Patches(int count, List<String> names, List<List<String>> labels, List<String> features, boolean open) {
        this.count = count;
        this.names = areOneToN(names) ? List.of() : List.copyOf(names);
        this.features = features;
        this.open = open;
        labels.stream().filter(list -> !areOneToN(list)).forEach(this::index);
        hasIds = byLabel.keySet().stream().anyMatch(Patches::isNumber);
    }

    public static Patches counted(int count) {
        return new Patches(count, List.of(), List.of(), List.of(), true);
    }

    /** Either list may be empty. Links and distances may call the patches by their {@code ids} too. */
    static Patches listed(int count, List<String> names, List<String> ids) {
        return listed(count, names, ids, List.of());
    }

    static Patches listed(int count, List<String> names, List<String> ids, List<String> features) {
        return new Patches(count, names, List.of(names, ids), features, false);
    }

    /** ArcGIS's near table gives the FIDs of the patches, whatever their other ids. Those of a shapefile count from 0. */
    Patches asCalledIn(ColumnTable list, int from, int to) {
        if (!isKnown() || !Heading.of(list.header().row().cell(from)).hasAny(List.of("fid"))) {
            return this;
        }
        boolean fromZero =
                !hasIds && Stream.concat(list.cells(from), list.cells(to)).anyMatch("0"::equals);
        if (features.isEmpty()) {
            list.table()
                    .note("the patches have no column FID or OBJECTID, so an FID is taken for a patch's "
                            + (hasIds ? "id" : "place among them, from " + (fromZero ? 0 : 1)));
        }
        List<String> ids = features.isEmpty() && fromZero
                ? IntStream.range(0, count).mapToObj(Integer::toString).toList()
                : features;
        return ids.isEmpty() ? this : new Patches(count, names, List.of(ids), features, false);
    }

    private static boolean areOneToN(List<String> labels) {
        return IntStream.range(0, labels.size()).allMatch(i -> labels.get(i).equals(Integer.toString(i + 1)));
    }

    private void index(List<String> labels) {
        for (int patch = 0; patch < labels.size(); patch++) {
            byLabel.putIfAbsent(labels.get(patch), patch);
            bySpelling.merge(spelling(labels.get(patch)), patch, (one, other) -> one.equals(other) ? one : NONE);
        }
    }

    /** The same for Mill pond and R's Mill.pond, and for 7 and the 7.0 that pandas writes in a column with gaps. */
    static String spelling(String label) {
        String clean = Normalizer.normalize(CellText.clean(label), Normalizer.Form.NFKC);
        Matcher whole = WHOLE.matcher(RowLabels.withoutExponent(clean));
        if (whole.matches()) {
            return whole.group(1);
        }
        return Names.plain(clean.endsWith(".") ? clean.substring(0, clean.length() - 1) : clean)
                .replace('.', '_');
    }

    /** Whether it labels a row or column of sums, which a study must list under {@code keep} to make it a patch. */
    static boolean isSum(String label, FileKeys keys) {
        return Totals.isSumOrMean(label) && !keys.keeps(label);
    }

    static boolean isNumber(String label) {
        return !Double.isNaN(Numbers.parse(label));
    }

    static void checkCount(int count, Place place) {
        if (count > Limits.POPULATIONS) {
            throw place.error(
                    "there are " + Numbers.count(count) + " patches, more than the limit of "
                            + Numbers.count(Limits.POPULATIONS),
                    "Use fewer; 'where' chooses rows of a table.");
        }
    }

    public int count() {
        return count;
    }

    /** Empty if they have only numbers. */
    public List<String> names() {
        return names;
    }

    public boolean isKnown() {
        return count > 0;
    }

    boolean hasIds() {
        return hasIds;
    }

    /** Whether it is the name or id of a patch, as opposed to a position. */
    boolean isLabel(String label) {
        return labelled(label) != NONE;
    }

    private int labelled(String label) {
        Integer exact = byLabel.get(label);
        return exact != null ? exact : byLabel.isEmpty() ? NONE : bySpelling.getOrDefault(spelling(label), NONE);
    }

    /** {@link #NONE} if there is no such patch. */
    int indexOf(String label) {
        int patch = labelled(label);
        if (patch != NONE || hasIds) {
            return patch;
        }
        double number = Numbers.parse(label);
        return number >= 1 && number <= count && number == Math.rint(number) ? (int) number - 1 : NONE;
    }

    int find(String label, Place place) {
        int patch = indexOf(label);
        if (patch != NONE) {
            return patch;
        }
        if (names.isEmpty()) {
            throw place.error(
                    "expected a patch from 1 to " + count + ", but found " + Names.quote(label),
                    "Correct it, or list the patches by name under 'patches'.");
        }
        throw place.error("there is no patch " + Names.quote(label), Names.suggest(label, names));
    }

    /** Its name, or else its number. */
    String label(int patch) {
        return names.isEmpty() ? Integer.toString(patch + 1) : names.get(patch);
    }

    /** For a message. */
    String describe(int patch) {
        return names.isEmpty() ? "patch " + (patch + 1) : Names.quote(names.get(patch));
    }

    /** These patches, or those that {@code source} has these distinct labels for, if the study leaves that to it. */
    Patches orElse(List<String> labels, Value source) {
        if (!open || labels.isEmpty() || labels.stream().anyMatch(label -> indexOf(label) != NONE)) {
            return this;
        }
        checkCount(labels.size(), source::error);
        if (isKnown() && labels.size() != count) {
            if (labels.stream().anyMatch(Patches::isNumber)) {
                return this;
            }
            throw source.error(
                    labels.size() + " patches are named here, but the landscape has " + count,
                    "List them all by name under 'patches', or remove that key.");
        }
        Patches named = listed(labels.size(), labels, List.of());
        named.report(source);
        return named;
    }

    /** These patches, or as many as a matrix without names has. */
    Patches orElse(int size, Value source, Place place) {
        checkCount(size, place);
        if (!isKnown()) {
            return counted(size);
        }
        if (size != count) {
            throw place.error(
                    "the matrix has " + size + " patches, but the landscape has " + count,
                    "Give it a row and a column for each patch, or change 'patches'.");
        }
        if (!names.isEmpty() && !source.isList()) {
            source.note("the matrix has no names, so it is taken to follow the order of the patches");
        }
        return this;
    }

    /** These patches, or the ones that were stored with links or distances, where those tell more. */
    Patches withStored(int storedCount, List<String> storedNames) {
        return !open
                ? this
                : storedNames.isEmpty() ? counted(storedCount) : listed(storedCount, storedNames, List.of());
    }

    void report(Value source) {
        source.note(
                names.isEmpty()
                        ? count + (count == 1 ? " patch" : " patches") + ", known by number"
                        : "the patches, in order " + Names.counted(names, MAX_NOTED));
    }

    /** Each label once, however it is spelt, in the order of first mention. */
    static List<String> distinct(Stream<String> labels) {
        Set<String> seen = new HashSet<>();
        return labels.distinct().filter(label -> seen.add(spelling(label))).toList();
    }

    /** The patches that a list of pairs mentions: numbers in their own order, and names in that of the list. */
    static List<String> mentioned(Stream<String> labels) {
        List<String> distinct = distinct(labels.map(RowLabels::withoutExponent));
        return distinct.stream().allMatch(Patches::isNumber)
                ? distinct.stream()
                        .sorted(Comparator.comparingDouble(Numbers::parse))
                        .toList()
                : distinct;
    }
}

package org.trophic.engine.study.yaml;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.JsonText;
import org.trophic.engine.study.text.Numbers;

/** Finds the slips in a study's text. Places are indices into that text. */
final class Slips {
    private static final int MAX_TRIES = 100;
    private static final int LONGEST = 2_000;

    private static final Set<String> PROSE_KEYS = Set.of("name", "description", "title");
    /** Their values may look like anything, as the cells 2:40 do. */
    private static final Set<String> VERBATIM_KEYS = Set.of("cells", "sheet", "file");

    private static final Pattern CALL = Pattern.compile("[a-z][a-z0-9_]*+\\(");
    private static final Pattern OPERATION = Pattern.compile("[-+(\\d.][-+(\\d.eEL) ]*+[:^*/]|\\d++L$");
    private static final Pattern WORDS = Pattern.compile("[-+$\\w.]++(?:, *+[-+$\\w.]++){1,100}+");
    private static final Pattern ASSIGNED_KEY = Pattern.compile("([a-zA-Z][\\w.]*+)(?: *+(?:=|<-) *+|:(?=\\S))");
    private static final Pattern ASSIGNED_VALUE = Pattern.compile("([a-zA-Z][\\w.]*+) ++(?:=|<-) ++");
    private static final Pattern INDENT = Pattern.compile("(?: |- )*+");
    private static final Pattern KEY = Pattern.compile("(?:^(?: |- )*+|([{,]) *+)([\\p{L}\\p{N}_.]++): ++");
    private static final Pattern END_IN_BRACES = Pattern.compile(" *(?:, *+[\\w.]++: |}|,?$)");
    private static final Pattern END_OF_LINE = Pattern.compile(" +# |$");

    /**
     * Where a value stands.
     *
     * @param section the key of the mapping that holds {@code key}
     */
    record Position(String section, String key, boolean isKey, boolean inBrackets) {
        static final Position ROOT = new Position("", "", false, false);

        Position ofKey() {
            return new Position(key, "", true, false);
        }

        Position under(String name) {
            return new Position(key, name, false, false);
        }

        Position ofItem(boolean brackets) {
            return new Position("", key, false, brackets);
        }

        private boolean takesRange() {
            return !inBrackets && (section.equals("sweep") || key.equals("frequencies"));
        }
    }

    private final String text;
    private int tries;
    private @Nullable Slip last;
    private int lastEnd;

    Slips(String text) {
        this.text = text;
    }

    /** The slip to which a plain scalar belongs. Commas cut c(1, 2) into several scalars, so they must come in their order. */
    @Nullable
    Slip of(String scalar, int start, Position position) {
        if (start < lastEnd) {
            return last;
        }
        if (tries >= MAX_TRIES || PROSE_KEYS.contains(position.key) || VERBATIM_KEYS.contains(position.key)) {
            return null;
        }
        Matcher assigned = (position.isKey ? ASSIGNED_KEY : ASSIGNED_VALUE).matcher(scalar);
        if (assigned.lookingAt() && text.startsWith(assigned.group(), start)) {
            return slip(Slip.Kind.ASSIGNMENT, start, start + assigned.end(), assigned.group(1) + ": ");
        }
        if (position.isKey) {
            return null;
        }
        if (CALL.matcher(scalar).lookingAt() || OPERATION.matcher(scalar).lookingAt()) {
            return code(start, scalar.length(), position);
        }
        return WORDS.matcher(scalar).matches()
                        && text.startsWith(scalar, start)
                        && Double.isNaN(Numbers.parse(scalar))
                        && !Numbers.isAmbiguous(scalar)
                ? slip(Slip.Kind.BARE_LIST, start, start + scalar.length(), "[" + scalar + "]")
                : null;
    }

    private @Nullable Slip code(int start, int scalarLength, Position position) {
        tries++;
        RCode code = new RCode(text.substring(start, Math.min(text.length(), start + LONGEST)));
        RVector values = code.evaluate().orElse(null);
        int end = start + code.length();
        if (values == null || code.length() < scalarLength) {
            return null;
        }
        boolean call = text.startsWith("c(", start) || text.startsWith("list(", start);
        // As in R, [1:3, 7] has four items. But [c(a, b), c(b, c)] is a list of pairs.
        boolean spliced =
                position.inBrackets && (!call || (text.startsWith("[", start - 1) && text.startsWith("]", end)));
        boolean arithmetic = values.size() == 1 && !call && text.charAt(end - 1) != 'L';
        return (position.takesRange() ? values.asRange() : Optional.<String>empty())
                .or(() -> values.asYaml(spliced))
                .map(yaml -> slip(arithmetic ? Slip.Kind.ARITHMETIC : Slip.Kind.R_CODE, start, end, yaml))
                .orElse(null);
    }

    /** The slip that keeps the text from being YAML. The parser gave up at {@code problem}, in what began at {@code opened}. */
    Optional<Slip> breaking(int problem, int opened) {
        if (problem < lastEnd) {
            return Optional.ofNullable(last);
        }
        int lineStart = lineStart(problem);
        // A line without a colon runs on into the next, and only there is it noticed.
        return bareValue(lineStart, problem)
                .or(() -> assignment(lineStart(opened)))
                .or(() -> text.startsWith(":", problem) && lineStart > 0
                        ? assignment(lineStart(lineStart - 1))
                        : Optional.empty());
    }

    private Optional<Slip> assignment(int lineStart) {
        Matcher indent = INDENT.matcher(text).region(lineStart, text.length());
        Matcher assigned =
                ASSIGNED_KEY.matcher(text).region(indent.lookingAt() ? indent.end() : lineStart, text.length());
        return assigned.lookingAt()
                ? Optional.of(slip(Slip.Kind.ASSIGNMENT, assigned.start(), assigned.end(), assigned.group(1) + ": "))
                : Optional.empty();
    }

    /** A value with a colon in it, or a title with any sign that YAML takes for its own. */
    private Optional<Slip> bareValue(int lineStart, int problem) {
        String line = text.substring(lineStart, Math.min(text.length(), lineStart + LONGEST))
                .lines()
                .findFirst()
                .orElse("");
        int column = problem - lineStart;
        boolean braced = line.substring(0, Math.min(column, line.length())).matches("(?:.*: +|[- ]*)\\[?\\{.*");
        var key = KEY.matcher(line)
                .results()
                .filter(found -> found.end() <= column && (found.group(1) != null) == braced)
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (key == null || column > line.length()) {
            return Optional.empty();
        }
        Matcher ending = (braced ? END_IN_BRACES : END_OF_LINE).matcher(line);
        String value = line.substring(key.end(), ending.find(column) ? ending.start() : line.length());
        boolean prose = PROSE_KEYS.contains(key.group(2));
        boolean atColon = line.startsWith(":", column) && value.matches("[\\p{L}\\p{N}].*");
        if (!atColon && (!prose || braced || value.isEmpty())) {
            return Optional.empty();
        }
        boolean mapping = !prose && value.matches("[a-z_]++: .*|\\d++: [$\\d].*");
        // Within braces it is more likely a comma that is missing, as in {ea: 1 ma: 1}.
        if (!prose && !mapping && value.matches("[-$\\d\\p{Ll}].*")) {
            return Optional.empty();
        }
        int start = lineStart + key.end();
        return Optional.of(
                mapping
                        ? slip(Slip.Kind.BARE_MAPPING, start, start + value.length(), "{" + value + "}")
                        : slip(Slip.Kind.BARE_TEXT, start, start + value.length(), quoted(value)));
    }

    private static String quoted(String value) {
        boolean wrapped = value.length() > 1
                && List.of("'", "\"").stream().anyMatch(mark -> value.startsWith(mark) && value.endsWith(mark));
        return JsonText.of(out -> out.writeString(wrapped ? value.substring(1, value.length() - 1) : value));
    }

    private int lineStart(int index) {
        return text.lastIndexOf('\n', index - 1) + 1;
    }

    private Slip slip(Slip.Kind kind, int start, int end, String replacement) {
        tries++;
        int line = 1 + (int) text.chars().limit(start).filter(c -> c == '\n').count();
        Slip slip = new Slip(
                kind,
                new StudyException.Fix(line, start - lineStart(start) + 1, text.substring(start, end), replacement));
        last = slip;
        lastEnd = end;
        return slip;
    }
}

package org.trophic.engine.study.network;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Reads Pajek's .net files, and its .paj projects, whose partitions and vectors become attributes of the nodes. */
final class Pajek {
    private static final Pattern START =
            Pattern.compile("\\*\\s*+(?:vertices|network|partition|vector)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s\\p{Z}]++");
    private static final int MAX_WORDS = 10 * Limits.POPULATIONS;

    private final Network network;
    private int line;
    private String section = "";
    /** The name of the partition or vector, or of the relation, that is being read. */
    private String title = "";
    /** How many values of a partition, a vector or a matrix have been read. */
    private int position;
    /** In a two-mode network, the number of vertices of the first mode, which are the rows of its matrix. */
    private int firstMode;

    private boolean hasVertices;

    private Pajek(String file) {
        network = new Network(file);
    }

    static boolean matches(String text) {
        return text.lines()
                .map(String::strip)
                .filter(Pajek::hasContent)
                .findFirst()
                .filter(first -> START.matcher(first).lookingAt())
                .isPresent();
    }

    private static boolean hasContent(String line) {
        return !line.isEmpty() && !line.startsWith("%") && !line.startsWith("#");
    }

    static Network read(String file, String text) {
        Pajek reader = new Pajek(file);
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String next = CellText.clean(lines.next());
            reader.line++;
            if (next.startsWith("*")) {
                reader.start(reader.words(next.substring(1)));
            } else if (hasContent(next)) {
                reader.take(reader.words(next));
            }
        }
        reader.finishSection();
        return reader.network;
    }

    private List<String> words(String text) {
        List<String> words = WORD.matcher(text)
                .results()
                .limit(MAX_WORDS + 1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
        if (words.size() > MAX_WORDS) {
            throw error("the line has more than the limit of " + Numbers.count(MAX_WORDS) + " values", "");
        }
        return words;
    }

    private void start(List<String> words) {
        String keyword = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
        if (keyword.equals("vertices") && isAttribute() && position == 0) {
            declareVertices(words);
            return;
        }
        finishSection();
        section = keyword;
        position = 0;
        switch (keyword) {
            case "network" -> {}
            case "vertices" -> {
                if (hasVertices) {
                    throw error("the file holds more than one network", "Save the one that you mean by itself.");
                }
                hasVertices = true;
                declareVertices(words);
                firstMode = words.size() > 2 ? whole(words.get(2)) : 0;
            }
            // As in "*vector bio-masses / lake.dat", a name may end in its source.
            case "partition", "vector", "permutation" ->
                title = String.join(" ", words.subList(1, words.size())).split(" / ", 2)[0];
            case "arcs", "edges", "arcslist", "edgeslist", "matrix" ->
                title = words.size() > 1 && words.get(1).startsWith(":") ? words.get(words.size() - 1) : "";
            default ->
                throw error(
                        "the Pajek section " + Names.quote("*" + keyword) + " is not known here",
                        "Remove it, or save the network by itself.");
        }
    }

    private boolean isAttribute() {
        return List.of("partition", "vector", "permutation").contains(section);
    }

    private void declareVertices(List<String> words) {
        int count = whole(words.size() > 1 ? words.get(1) : "");
        if (size() == 0) {
            for (int id = 1; id <= count; id++) {
                network.addNode(line, Integer.toString(id));
            }
        } else if (count != size()) {
            throw error("this part has " + count + " vertices, but an earlier one has " + size(), "");
        }
    }

    private int size() {
        return network.nodes().size();
    }

    private void take(List<String> words) {
        switch (section) {
            case "vertices" -> network.set(line, vertex(words.get(0)), "label", words.size() > 1 ? words.get(1) : "");
            case "arcs", "edges" -> {
                if (words.size() < 2) {
                    throw error("a link needs two vertices", "");
                }
                // Words such as "c Blue" say how to draw the link.
                boolean weighted = words.size() > 2
                        && (CellText.isMissing(words.get(2))
                                || !Character.isLetter(words.get(2).charAt(0)));
                link(words.get(0), words.get(1), weighted ? words.get(2) : "1");
            }
            case "arcslist", "edgeslist" -> words.stream().skip(1).forEach(target -> link(words.get(0), target, "1"));
            case "matrix" -> words.forEach(this::takeMatrixValue);
            case "network" -> throw error("expected *Vertices", "");
            default ->
                words.forEach(value -> network.set(
                        line, vertex(Integer.toString(++position)), title.isEmpty() ? section : title, value));
        }
    }

    private void takeMatrixValue(String value) {
        int columns = Math.max(1, size() - firstMode);
        if (Numbers.parse(value) != 0) {
            link(Integer.toString(position / columns + 1), Integer.toString(firstMode + position % columns + 1), value);
        }
        position++;
    }

    private void finishSection() {
        int rows = firstMode == 0 ? size() : firstMode;
        int expected = isAttribute() ? size() : section.equals("matrix") ? rows * (size() - firstMode) : 0;
        if (position != expected) {
            throw error("the " + section + " that ends here has " + position + " values, but needs " + expected, "");
        }
    }

    private void link(String source, String target, String weight) {
        network.addLink(
                new Network.Link(
                        line,
                        vertex(source).id(),
                        vertex(target).id(),
                        title.isEmpty() ? Map.of("weight", weight) : Map.of("weight", weight, "relation", title)),
                !section.startsWith("edges"));
    }

    private Network.Node vertex(String number) {
        return network.node(line, Integer.toString(whole(number)));
    }

    private int whole(String word) {
        if (!word.matches("\\d{1,9}")) {
            throw error("expected a whole number, but found " + Names.quote(word), "");
        }
        return Integer.parseInt(word);
    }

    private StudyException error(String problem, String suggestion) {
        return network.error(line, problem, suggestion);
    }
}

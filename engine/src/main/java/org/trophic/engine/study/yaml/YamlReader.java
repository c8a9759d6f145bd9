package org.trophic.engine.study.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Encodings;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Builds nodes from YAML or JSON. It works from parser events, so that limits hold before anything is expanded. */
public final class YamlReader {
    private record Anchored(Node node, int values, int height) {}

    private final String file;
    private final String text;
    private final Iterator<Event> events;
    private final Slips slips;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int deepest;

    /** The last place that was looked up, as the parser counts and as Java does. */
    private int codePoint;

    private int index;

    private YamlReader(String file, String text) {
        this.file = file;
        this.text = text;
        slips = new Slips(text);
        // One buffer for the whole text: the parser mishandles a surrogate pair that straddles two.
        this.events = new Parse(
                        LoadSettings.builder().setBufferSize(text.length() + 1).build())
                .parseString(text)
                .iterator();
    }

    public static Node read(String file, byte[] content) {
        if (content.length > Limits.STUDY_BYTES) {
            throw new StudyException(
                    file, 0, "", "the study is larger than the limit of 1 MiB", "Move large matrices to data files.");
        }
        String text = Encodings.decode(content).replace('\u00A0', ' ');
        // JSON may be indented with tabs, which YAML forbids; elsewhere only those at the end of a line are harmless.
        text = text.stripLeading().startsWith("{")
                ? text.replace('\t', ' ')
                : text.lines().map(String::stripTrailing).collect(Collectors.joining("\n", "", "\n"));
        YamlReader reader = new YamlReader(file, text);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException e) {
            boolean isTab = e.getProblem().contains("TAB");
            Optional<Slip> slip = e.getProblemMark()
                    .filter(problem -> !isTab)
                    .flatMap(problem -> reader.slips.breaking(
                            reader.indexOf(problem),
                            reader.indexOf(e.getContextMark().orElse(problem))));
            if (slip.isPresent()) {
                throw slip.get().error(file, "");
            }
            int line = lineOf(e.getProblemMark());
            int opened = lineOf(e.getContextMark());
            String hint = isTab
                    ? "Indent with spaces, not tabs."
                    : "Check the brackets, quotes and indentation"
                            + (opened > 0 && opened < line ? " from line " + opened + " on." : ".");
            throw new StudyException(
                    file,
                    line,
                    "",
                    "this is not valid YAML or JSON: "
                            + e.getProblem().replaceAll("\\p{Cc}", " ").strip(),
                    hint);
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.codePoints()
                            .limit(e.getPosition())
                            .filter(c -> c == '\n')
                            .count();
            throw new StudyException(
                    file,
                    line,
                    "",
                    String.format(Locale.ROOT, "the character U+%04X is not text", e.getCodePoint()),
                    "A study is a YAML or JSON text file.");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new StudyException(file, 0, "", "this is not valid YAML or JSON", "");
        }
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent start) {
                Node node = node(start, 1, Slips.Position.ROOT);
                if (node instanceof Node.Scalar scalar && scalar.isEmpty()) {
                    continue;
                }
                if (root != null) {
                    throw error(event, "a second document starts here", "Keep one study to a file.");
                }
                root = node;
            }
        }
        if (root == null) {
            throw new StudyException(
                    file,
                    1,
                    "",
                    "the study is empty",
                    "Start with: model: {kind: food-chain, levels: 2, ea: 1, ma: 1}");
        }
        return root;
    }

    private Node node(NodeEvent event, int depth, Slips.Position position) {
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw error(
                        event,
                        "the alias " + Names.quote(alias.getAlias().getValue())
                                + " refers to nothing complete above it",
                        "");
            }
            count(event, anchored.values(), depth + anchored.height());
            return anchored.node();
        }
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = 0;
        count(event, 1, depth);
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, position)
                : collection((CollectionStartEvent) event, depth, position);
        event.getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(node, values - valuesBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node scalar(ScalarEvent event, Slips.Position position) {
        String value = event.getValue().strip();
        int start = event.getStartMark().map(this::indexOf).orElse(0);
        // The text may differ from the value, as after an anchor or across lines.
        boolean plain = event.isPlain() && !value.isEmpty() && text.startsWith(value.substring(0, 1), start);
        return new Node.Scalar(
                value, !event.isPlain(), lineOf(event.getStartMark()), plain ? slips.of(value, start, position) : null);
    }

    private int indexOf(Mark mark) {
        index = text.offsetByCodePoints(index, mark.getIndex() - codePoint);
        codePoint = mark.getIndex();
        return index;
    }

    private Node collection(CollectionStartEvent start, int depth, Slips.Position position) {
        boolean isList = start.getEventId() == Event.ID.SequenceStart;
        List<Node> items = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            items.add(node(item, depth + 1, isList ? position.ofItem(start.isFlow()) : inMapping(position, items)));
        }
        int line = lineOf(start.getStartMark());
        if (isList) {
            return new Node.Sequence(items, line);
        }
        List<Node.Entry> entries = new ArrayList<>();
        for (int i = 0; i < items.size(); i += 2) {
            if (!(items.get(i) instanceof Node.Scalar key)) {
                throw new StudyException(
                        file, items.get(i).line(), "", "a key must be a plain name", "Check for doubled braces.");
            }
            entries.add(new Node.Entry(key, items.get(i + 1)));
        }
        return new Node.Mapping(entries, line);
    }

    private static Slips.Position inMapping(Slips.Position mapping, List<Node> before) {
        if (before.size() % 2 == 0) {
            return mapping.ofKey();
        }
        return mapping.under(before.get(before.size() - 1) instanceof Node.Scalar key ? Names.plain(key.text()) : "");
    }

    private void count(Event event, int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > Limits.DEPTH) {
            throw error(event, "the study is nested deeper than the limit of " + Limits.DEPTH + " levels", "");
        }
        if (values > Limits.VALUES) {
            throw error(
                    event,
                    "with its aliases expanded, the study holds more than the limit of " + Numbers.count(Limits.VALUES)
                            + " values",
                    "");
        }
    }

    private StudyException error(Event event, String problem, String suggestion) {
        return new StudyException(file, lineOf(event.getStartMark()), "", problem, suggestion);
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(place -> place.getLine() + 1).orElse(0);
    }
}

package org.trophic.engine.study.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** The nodes and links of a network file, with their attributes as text. */
public final class Network {
    /** With room for the few nodes that are no species, such as respiration. */
    private static final int MAX_NODES = Limits.POPULATIONS + 100;

    private static final Pattern GML = Pattern.compile("\\s*+(?:(?:Creator|Version) .*+\\s*+){0,2}graph\\s*+\\[");

    public record Node(int line, String id, Map<String, String> attributes) {}

    /** {@code source} and {@code target} are ids. */
    public record Link(int line, String source, String target, Map<String, String> attributes) {}

    private final String file;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private boolean directed = true;
    private long values;

    Network(String file) {
        this.file = file;
    }

    /** Empty if the text is not Pajek, SCOR or XML. */
    public static Optional<Network> read(String file, String text) {
        if (GML.matcher(text).lookingAt()) {
            throw new StudyException(
                    file, 0, "", "this is a GML file, which cannot be read", "Save it as GraphML or Pajek.");
        }
        if (Pajek.matches(text)) {
            return Optional.of(Pajek.read(file, text));
        }
        if (Scor.matches(text)) {
            return Optional.of(Scor.read(file, text));
        }
        return GraphMl.matches(text) ? Optional.of(GraphMl.read(file, text)) : Optional.empty();
    }

    Node addNode(int line, String id) {
        if (nodes.size() == MAX_NODES) {
            throw error(line, "the network has more than the limit of " + Numbers.count(MAX_NODES) + " nodes", "");
        }
        Node node = new Node(line, id, new LinkedHashMap<>());
        if (nodes.putIfAbsent(id, node) != null) {
            throw error(line, "the node " + Names.quote(id) + " is listed twice", "Keep one of the two.");
        }
        return node;
    }

    void set(int line, Node node, String attribute, String value) {
        count(line, 1);
        node.attributes.put(attribute, value);
    }

    private void count(int line, int more) {
        values += more;
        if (values > Limits.CELLS) {
            throw error(line, "the network has more than the limit of " + Numbers.count(Limits.CELLS) + " values", "");
        }
    }

    void addLink(Link link, boolean hasDirection) {
        count(link.line, 2 + link.attributes.size());
        links.add(link);
        directed &= hasDirection;
    }

    Node node(int line, String id) {
        Node node = nodes.get(id);
        if (node == null) {
            throw error(line, "the network has no node " + Names.quote(id), "");
        }
        return node;
    }

    StudyException error(int line, String problem, String suggestion) {
        return new StudyException(file, line, "", problem, suggestion);
    }

    public Collection<Node> nodes() {
        return nodes.values();
    }

    public List<Link> links() {
        return links;
    }

    /** Whether every link has a direction. */
    public boolean isDirected() {
        return directed;
    }

    /** Each node's name by its id: the attribute {@code label}, with the id added where two nodes share it, or else the id. */
    public Map<String, String> names(String label) {
        Map<String, Integer> uses = new HashMap<>();
        nodes().forEach(node -> uses.merge(node.attributes.getOrDefault(label, ""), 1, Integer::sum));
        Map<String, String> names = new HashMap<>();
        for (Node node : nodes()) {
            String name = node.attributes.getOrDefault(label, "");
            names.put(
                    node.id,
                    name.isBlank() ? node.id : uses.getOrDefault(name, 0) > 1 ? name + " (" + node.id + ")" : name);
        }
        return names;
    }
}

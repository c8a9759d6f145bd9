package org.trophic.engine.study.network;

import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Names;

/** Reads GraphML, as igraph, NetworkX, Gephi and yEd write it. It follows no DTD and no external entity. */
final class GraphMl {
    private static final Pattern START = Pattern.compile("\\s*+<(?:\\?xml|graphml|!--|!DOCTYPE)");

    private final Network network;
    private final XMLStreamReader xml;
    /** The attribute that each key stands for. */
    private final Map<String, String> keys = new HashMap<>();

    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private final Map<String, String> linkDefaults = new LinkedHashMap<>();

    private GraphMl(Network network, XMLStreamReader xml) {
        this.network = network;
        this.xml = xml;
    }

    static boolean matches(String text) {
        return START.matcher(text).lookingAt();
    }

    static Network read(String file, String text) {
        Network network = new Network(file);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 5 * Limits.DEPTH);
        // XML allows nothing before its declaration.
        String start = text.stripLeading();
        try {
            // The parser would work through a DTD that it does not use.
            if (start.contains("<!DOCTYPE")) {
                throw network.error(0, "a GraphML file may not have a DOCTYPE", "Remove the declaration.");
            }
            new GraphMl(network, factory.createXMLStreamReader(new StringReader(start))).readDocument();
        } catch (XMLStreamException e) {
            Location place = e.getLocation();
            throw network.error(
                    place == null ? 0 : Math.max(0, place.getLineNumber()),
                    "the XML is damaged",
                    "Save it again as GraphML.");
        }
        for (Network.Link link : network.links()) {
            network.node(link.line(), link.source());
            network.node(link.line(), link.target());
        }
        return network;
    }

    private void readDocument() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("graphml")) {
            throw error("this is XML, but not GraphML", "Save it as GraphML, Pajek, CSV or xlsx.");
        }
        int graphs = 0;
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "key" -> readKey();
                case "graph" -> {
                    if (graphs++ > 0) {
                        throw error("the file holds more than one network", "Save the one that you mean by itself.");
                    }
                    readGraph();
                }
                default -> text();
            }
        }
    }

    private void readKey() throws XMLStreamException {
        String id = required("id");
        String owner = optional("for", "all");
        // yEd keeps a node's label within its drawing, which has no other text.
        String name = optional("attr.name", optional("yfiles.type", "").equals("nodegraphics") ? "label" : id);
        keys.put(id, name);
        while (nextChild()) {
            boolean isDefault = xml.getLocalName().equals("default");
            String value = text();
            if (isDefault && (owner.equals("node") || owner.equals("all"))) {
                nodeDefaults.put(name, value);
            }
            if (isDefault && (owner.equals("edge") || owner.equals("all"))) {
                linkDefaults.put(name, value);
            }
        }
    }

    private void readGraph() throws XMLStreamException {
        String directed = Boolean.toString(!optional("edgedefault", "").equals("undirected"));
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "node" -> {
                    Network.Node node = network.addNode(line(), required("id"));
                    data(nodeDefaults).forEach((name, value) -> network.set(node.line(), node, name, value));
                }
                case "edge" -> {
                    boolean hasDirection = optional("directed", directed).matches("true|1");
                    network.addLink(
                            new Network.Link(line(), required("source"), required("target"), data(linkDefaults)),
                            hasDirection);
                }
                case "hyperedge" -> throw error("a link joins two nodes, so a hyperedge cannot be read", "");
                default -> text();
            }
        }
    }

    private Map<String, String> data(Map<String, String> defaults) throws XMLStreamException {
        Map<String, String> attributes = new LinkedHashMap<>(defaults);
        while (nextChild()) {
            if (xml.getLocalName().equals("graph")) {
                throw error("a node holds a network of its own", "Ungroup the nodes.");
            }
            String key = xml.getLocalName().equals("data") ? required("key") : null;
            String value = text();
            if (key != null && !value.isEmpty()) {
                attributes.put(keys.getOrDefault(key, key), value);
            }
        }
        return attributes.isEmpty() ? Map.of() : attributes;
    }

    /** Moves to the next element within the present one; false at its end. */
    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the end of the present element, and gives all the text within it. */
    private String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                default -> {}
            }
        }
        return text.toString().strip();
    }

    private String optional(String attribute, String otherwise) {
        return requireNonNullElse(xml.getAttributeValue(null, attribute), otherwise);
    }

    private String required(String attribute) {
        String value = optional(attribute, "");
        if (value.isBlank()) {
            throw error("the element " + Names.quote(xml.getLocalName()) + " has no " + attribute, "");
        }
        return value;
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }

    private StudyException error(String problem, String suggestion) {
        return network.error(line(), problem, suggestion);
    }
}

package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophic.engine.study.network.Network;

/** Lays a network out as a list of links and a node table, so that all that serves tables serves it too. */
final class NetworkTables {
    private NetworkTables() {}

    static DataFile.Content of(String file, Network network) {
        List<String> traits = headers(network.nodes().stream().map(Network.Node::attributes));
        List<Integer> labels = Column.NAME.candidates(traits);
        String label = labels.isEmpty() ? "" : traits.get(labels.get(0));
        Map<String, String> names = network.names(label);
        List<String> others =
                traits.stream().filter(trait -> !trait.equals(label)).toList();
        Grid.Builder nodes = table(file, List.of(label.isEmpty() ? "node" : label), others);
        for (Network.Node node : network.nodes()) {
            nodes.add(node.line(), cells(Stream.of(names.get(node.id())), others, node.attributes()));
        }

        List<String> attributes = headers(network.links().stream().map(Network.Link::attributes));
        Grid.Builder links = table(file, List.of("source", "target"), attributes);
        for (Network.Link link : network.links()) {
            Stream<String> ends = Stream.of(link.source(), link.target()).map(names::get);
            links.add(link.line(), cells(ends, attributes, link.attributes()));
        }
        return new DataFile.Content(
                links.build(Grid.Style.NO_TEXT), nodes.build(Grid.Style.NO_TEXT), network.isDirected(), false);
    }

    private static List<String> headers(Stream<Map<String, String>> attributes) {
        return attributes
                .flatMap(each -> each.keySet().stream().sorted())
                .distinct()
                .toList();
    }

    private static Grid.Builder table(String file, List<String> fixed, List<String> attributes) {
        List<String> header = new ArrayList<>(fixed);
        attributes.forEach(name -> header.add(fixed.contains(FileKeys.plain(name)) ? name + " attribute" : name));
        Grid.Builder table = new Grid.Builder(file);
        table.add(0, header);
        return table;
    }

    private static List<String> cells(Stream<String> fixed, List<String> headers, Map<String, String> attributes) {
        return Stream.concat(fixed, headers.stream().map(header -> attributes.getOrDefault(header, "")))
                .toList();
    }
}

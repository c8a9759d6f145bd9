package org.trophic.engine.study.web;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** The keys {@code links} and {@code nodes}, read together: they share their labels, and what is no species in one is none in the other. */
record WebFiles(LinkList links, @Nullable NodeTable nodes, List<FileKeys> files) {

    static WebFiles read(Section model) {
        Value links = model.get("links");
        DataFile linkFile = links.isList() ? null : new DataFile(links, Columns.OF_LINKS);
        DataFile nodeFile = model.find("nodes")
                .map(value -> new DataFile(value, Columns.OF_NODES))
                .orElse(null);
        List<FileKeys> files = Stream.of(linkFile, nodeFile)
                .filter(Objects::nonNull)
                .map(DataFile::keys)
                .toList();
        SpeciesFilter filter = new SpeciesFilter(files);
        LinkList list = LinkList.read(model, linkFile, filter);
        DataTable cells = nodeFile == null ? list.nodes() : nodeFile.isNetwork() ? nodeFile.nodes() : nodeFile.table();
        NodeTable nodes = cells == null ? null : NodeTable.read(cells, list, filter);
        list = list.tidied(nodes == null ? UnaryOperator.identity() : nodes.nameOf(), filter);
        filter.report();
        return new WebFiles(list, nodes, files);
    }

    /** For when all traits have been read. */
    void finish() {
        if (nodes != null) {
            nodes.columns().report();
        }
        files.forEach(FileKeys::checkAllUsed);
    }
}

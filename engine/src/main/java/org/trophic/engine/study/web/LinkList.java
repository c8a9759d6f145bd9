package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/**
 * Who eats whom, by name, as the user gave it: a list in the study, a table of links, a network or a matrix.
 *
 * @param species those that the file names, linked or not, in its order
 * @param metabolic whether the study says {@code strength: metabolic}, and no column has that name
 * @param nodes what the same file says about the species, if anything
 * @param unnamed whether it is a matrix whose species have only their places
 */
record LinkList(
        List<Mention> species,
        List<Entry> links,
        boolean metabolic,
        @Nullable DataTable nodes,
        boolean unnamed) {
    /** Makes an error at the place from which something was read. */
    interface Place {
        StudyException error(String problem, String suggestion);

        static Place of(DataTable table, DataTable.Row row) {
            return (problem, suggestion) -> table.error(row, problem, suggestion);
        }
    }

    record Mention(String name, Place place) {}

    record Entry(String resource, String consumer, Param strength, Place place) {}

    /** {@code file} is null if the study lists the links itself. */
    static LinkList read(Section model, @Nullable DataFile file, SpeciesFilter filter) {
        if (file == null) {
            forbidResources(model);
            LinkList list = inline(model);
            filter.protect(list.mentioned().toList());
            return list;
        }
        DataTable table = file.table();
        LinkTable list = LinkTable.find(file, table);
        if (list == null) {
            return DietMatrix.read(model, table, filter);
        }
        forbidResources(model);
        return list.read(model, file.nodes());
    }

    private static void forbidResources(Section model) {
        model.forbid(
                "resources",
                "only a matrix has rows and columns of species",
                "Remove the key. To turn the links of a file around, name its resource and consumer under 'columns'.");
    }

    private static LinkList inline(Section model) {
        Param usual = commonStrength(model);
        List<Entry> entries = new ArrayList<>();
        for (Value link : model.get("links").items()) {
            List<Value> parts =
                    link.isMapping() ? byName(link.section("resource", "consumer", "strength")) : link.items();
            if (parts.size() < 2 || parts.size() > 3) {
                throw link.error(
                        "a link is a resource, a consumer and perhaps a strength",
                        "Write links as [[algae, daphnia], [daphnia, fish]].");
            }
            entries.add(new Entry(
                    CellText.clean(parts.get(0).text()),
                    CellText.clean(parts.get(1).text()),
                    parts.size() == 3 ? parts.get(2).param(Bounds.NOT_NEGATIVE) : usual,
                    link::error));
        }
        return new LinkList(List.of(), entries, isMetabolic(model), null, false);
    }

    /** As the row of a data frame arrives. */
    private static List<Value> byName(Section link) {
        return Stream.concat(Stream.of(link.get("resource"), link.get("consumer")), link.find("strength").stream())
                .toList();
    }

    static Param commonStrength(Section model) {
        return isMetabolic(model)
                ? Param.of(Defaults.STRENGTH)
                : model.param("strength", Bounds.NOT_NEGATIVE, Defaults.STRENGTH);
    }

    static boolean isMetabolic(Section model) {
        return model.find("strength")
                .filter(value -> value.isWord() && Names.plain(value.text()).equals("metabolic"))
                .isPresent();
    }

    Stream<String> mentioned() {
        return Stream.concat(
                        species.stream().map(Mention::name),
                        links.stream().flatMap(link -> Stream.of(link.resource, link.consumer)))
                .distinct();
    }

    /** With each species under its true {@code name}, and without what is no species. */
    LinkList tidied(UnaryOperator<String> name, SpeciesFilter filter) {
        return new LinkList(
                species.stream()
                        .map(mention -> new Mention(name.apply(mention.name), mention.place))
                        .filter(mention -> filter.isSpecies(mention.name))
                        .toList(),
                links.stream()
                        .map(link -> new Entry(
                                name.apply(link.resource), name.apply(link.consumer), link.strength, link.place))
                        .filter(link -> filter.isLink(link.resource, link.consumer))
                        .toList(),
                metabolic,
                nodes,
                unnamed);
    }
}

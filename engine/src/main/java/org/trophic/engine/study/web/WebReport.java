package org.trophic.engine.study.web;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** Tells the author what web was read, and what is unusual about it. */
final class WebReport {
    static final String ORDER = "the species, in the order that lists of values and results follow";

    private static final int MAX_SPECIES = 40;
    private static final int MAX_CASES = 8;

    private final LinkedWeb web;
    private final Value place;
    private final List<Web.Link> links;
    private final BitSet eats = new BitSet();
    private final BitSet eaten = new BitSet();

    private WebReport(LinkedWeb web, Value place) {
        this.web = web;
        this.place = place;
        links = web.links();
        for (Web.Link link : links) {
            eats.set(link.consumer());
            eaten.set(link.resource(), eaten.get(link.resource()) || link.resource() != link.consumer());
        }
    }

    static void tell(LinkedWeb web, @Nullable NodeTable nodes, Value place) {
        WebReport report = new WebReport(web, place);
        report.tellSpecies();
        report.tellOddLinks();
        if (nodes != null) {
            report.tellPools(nodes.notLiving());
        }
    }

    private void tellSpecies() {
        place.note(web.species() + " species and " + links.size() + (links.size() == 1 ? " link" : " links"));
        if (!web.names().isEmpty()) {
            tellSpecies(ORDER, species -> true);
            if (web.names().stream().allMatch(CellText::isWhole)) {
                place.note("these numbers are names, and not in counting order: a list of values starts with species "
                        + web.name(0) + ", and 'species: " + web.name(0)
                        + "' means that one too. A node table sets another order");
            }
        }
        tellSpecies("producers, which eat nothing", species -> !eats.get(species));
        tellSpecies("top predators, which no other species eats", species -> eats.get(species) && !eaten.get(species));
        tellSpecies("unlinked species, which are kept", species -> !eats.get(species) && !eaten.get(species));
    }

    private void tellSpecies(String what, IntPredicate chosen) {
        tell(
                what,
                IntStream.range(0, web.species())
                        .filter(chosen)
                        .mapToObj(web::name)
                        .toList(),
                MAX_SPECIES);
    }

    private void tellOddLinks() {
        tell(
                "cannibals, whose gain and loss both count",
                links.stream()
                        .filter(link -> link.resource() == link.consumer())
                        .map(link -> web.name(link.consumer()))
                        .toList(),
                MAX_CASES);
        tell(
                "mutual predation, where both links count",
                links.stream()
                        .filter(link -> link.resource() < link.consumer()
                                && web.has(
                                        new Web.Link(/* resource= */ link.consumer(), /* consumer= */ link.resource())))
                        .map(link -> web.describe(link, " and "))
                        .toList(),
                MAX_CASES);
        tell("repeated links, counted once", web.repeated(), MAX_CASES);
        tell("names in another spelling, read", web.respelled(), MAX_CASES);
    }

    private void tellPools(BitSet notLiving) {
        notLiving.and(eats);
        if (!notLiving.isEmpty()) {
            tellSpecies(
                    "pools that do not live, but whose inflows count as feeding unless skipped, as by 'skip: [into "
                            + web.name(notLiving.nextSetBit(0)) + "]'",
                    notLiving::get);
        }
    }

    private void tell(String what, Collection<String> cases, int most) {
        if (!cases.isEmpty()) {
            place.note(what + " " + Names.counted(cases, most));
        }
    }
}

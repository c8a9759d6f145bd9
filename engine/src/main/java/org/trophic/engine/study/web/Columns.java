package org.trophic.engine.study.web;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.study.table.Column;

/** The columns of lists and node tables, with the headers that real files give them. */
public final class Columns {
    static final Column RESOURCE = Column.end(
            "resource", "resource prey resources res res_taxonomy resource_name prey_name", "resource prey res");
    static final Column CONSUMER = Column.end(
            "consumer",
            "consumer predator consumers predators con con_taxonomy consumer_name predator_name",
            "consumer predator con pred");
    public static final Column FROM =
            Column.end("from", "from source patch1 patch_1 patch_a origin", "from source frompatch patchfrom");
    public static final Column TO =
            Column.end("to", "to target patch2 patch_2 patch_b destination", "to target topatch patchto");
    static final Column STRENGTH = Column.quantity("strength", "strength", "strength", "");
    /** Its zeros say that there is no link. */
    public static final Column LINK =
            Column.quantity("link", "", """
            value link linked links interaction interacts edge connected connection adjacency eats eaten feeds present
            observed occurrence count n number proportion prop share percent percentage dietproportion dietshare dc
            probability consumption
            """, "value weight strength flow flux diet fraction freq frequency presence");

    static final Column INTERACTION = Column.label(
            "interaction",
            "",
            "interactiontypename interactiontype interaction relation relationship relationtype verb linktype edgetype type");

    /** A list with several values in it holds several webs. */
    static final Column WEB =
            Column.label("web", "", "foodwebname foodweb foodwebid web webname webid network networkname networkid");

    static final Column BIOMASS =
            Column.quantity("biomass", "biomass", "biomass biomasses b standingstock storage", "biomass biomasses");
    /** Ecopath's input has no biomass, but these two, whose product it is. */
    static final Column HABITAT_BIOMASS = Column.quantity("biomass in habitat", "", "biomassinhabitatarea", "");

    static final Column HABITAT_SHARE =
            Column.quantity("share of habitat", "", "habarea habitatarea habitatareafraction", "");
    static final Column MASS = Column.quantity(
            "mass",
            "M",
            "bodymass bodymasses mass m bodyweight meanbodyweight individualweight meanweight",
            "bodymass mass");
    static final Column ABUNDANCE =
            Column.quantity("abundance", "N", "abundance abundances n density", "abundance density");
    /** A plain "metabolic rate" is as often that of one individual, so it is not guessed. */
    static final Column METABOLISM = Column.quantity(
            "metabolism", "metabolism", "metabolism massspecificmetabolism massspecificmetabolicrate", "");

    static final Column EFFICIENCY =
            Column.quantity("efficiency", "efficiency", "efficiency efficiencies assimilationefficiency", "");
    static final Column CATEGORY =
            Column.label("category", "category", "category metaboliccategory metabolictype metabolicclass");
    /** Rpath's: 0 for a consumer, 1 for a producer, 2 for detritus and 3 for a fleet. */
    static final Column TYPE = Column.label("type", "", "type grouptype");

    static final Column ALIVE = Column.quantity("alive", "", "isalive alive living", "");
    /** That of the Pajek food webs and of igraph: 2 is a pool that does not live. */
    static final Column ECO = Column.quantity("type", "", "eco ecotypes", "");

    /** Those that a study may name. */
    static final List<Column> OF_NODES =
            List.of(Column.NAME, Column.ID, BIOMASS, MASS, ABUNDANCE, METABOLISM, EFFICIENCY, CATEGORY);
    /** A network file or a matrix may be its own node table. */
    static final List<Column> OF_LINKS = Stream.concat(
                    Stream.of(RESOURCE, CONSUMER, STRENGTH, LINK, INTERACTION), OF_NODES.stream())
            .toList();

    private Columns() {}
}

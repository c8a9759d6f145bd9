package org.trophic.engine.study.landscape;

import java.util.List;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.web.Columns;

/** The columns of the tables of a landscape, with the headers that real files give them. */
final class PatchColumns {
    static final String PLACES =
            "patch site pond lake reach segment island plot station pool fragment waterbody location locality node";

    static final Column NAME = Column.anyOf(
            "name",
            List.of(
                    Column.label("", "", "name names"),
                    Column.label("", "", PLACES.replaceAll("(\\w+)", "$1name")),
                    Column.label("", "", PLACES + " patches sites ponds lakes reaches islands label")));
    static final Column ID = Column.anyOf(
            "id",
            List.of(
                    Column.label("", "", "hyrivid comid nhdplusid hybasid hylakid linkno"),
                    Column.label("", "", PLACES.replaceAll("(\\w+)", "$1id id$1 $1code $1no $1nr $1number")),
                    Column.label("", "", "id code")));

    private static final String IN_DEGREES = "decimal dd deg degrees decimaldegrees dec wgs84 gps site centroid pour";
    static final String ON_A_MAP = "coord coords coordinate utm point centroid pos position proj";

    // They are not numeric, so that 52°N is refused and not passed over.
    static final Column LAT = Column.affixed("lat", "", "lat latitude latn latituden", IN_DEGREES);
    static final Column LON = Column.affixed("lon", "", "lon longitude lng long longitudee", IN_DEGREES);
    static final Column X = Column.affixed("x", "x", "x", ON_A_MAP);
    static final Column Y = Column.affixed("y", "y", "y", ON_A_MAP);
    static final Column EASTING = Column.affixed("x", "", "easting eastings east utme eutm", ON_A_MAP);
    static final Column NORTHING = Column.affixed("y", "", "northing northings north utmn nutm", ON_A_MAP);

    static final Column GEOMETRY = Column.label("geometry", "", "geometry geom thegeom wkt wktgeom shape");
    static final Column FEATURE = Column.label("fid", "", "fid objectid oid");

    static final Column AREA = Column.quantity("area", "", """
            area areas habitatarea patcharea pondarea lakearea islandarea sitearea reacharea wettedarea surfacearea
            surface patchsize areaha areahectares areaacres aream2 areakm2 areasq areasqm areasqkm areain shapearea
            hectares ha
            """, "");
    static final Column GAMMA = Column.quantity("gamma", "gamma", "gamma γ", "");
    static final Column OMEGA = Column.quantity("omega", "omega", "omega ω", "");

    private static final String ENDS = "id name patch site pond lake reach node comid patchid siteid nodeid code";

    static final Column FROM = Column.affixed(
            "from",
            "from source patch1 patch_1 patch_a origin",
            "from source origin patch1 patcha site1 sitea pond1 ponda lake1 node1 id1 var1 inputid infid inputfid core1 coreid1",
            ENDS + " s label number no nr num index key");
    static final Column TO = Column.affixed(
            "to",
            "to target patch2 patch_2 patch_b destination",
            "to target destination patch2 patchb site2 siteb pond2 pondb lake2 node2 id2 var2 nearfid core2 coreid2",
            ENDS + " s label number no nr num index key");

    static final Column UPSTREAM = Column.affixed("from", "", "upstream from", ENDS);
    static final Column REACH = Column.anyOf("from", List.of(ID, NAME));
    /** Headers that say which way the water flows. */
    static final Column FLOWS_TO = Column.affixed(
            "to",
            "",
            "nextdown downstream nextdownstream flowsto flowsinto drainsto drainsinto down tocomid dslinkno",
            ENDS + " row index idx");

    static final Column DOWNSTREAM =
            Column.anyOf("to", List.of(FLOWS_TO, Column.affixed("", "", "to next", ENDS + " row index idx")));
    static final List<String> OF_A_ROW = List.of("row", "index", "idx");

    static final Column REACH_ID = Column.label("id", "", "comid nhdplusid hyrivid");
    private static final String ABOVE = "from f up us upstream start";
    static final Column FROM_NODE = junction("from", "from upstream", ABOVE);
    static final Column TO_NODE = junction("to", "to downstream", "to t down dn ds downstream end");

    // Those of NHDPlus, and of hydroloom.
    static final Column SEQUENCE = Column.label("", "", "hydroseq hydrosequence toposort");
    static final Column NEXT_IN_SEQUENCE = Column.label("", "", "dnhydroseq dnhydrosequence downhydroseq dntoposort");
    static final Column MINOR_IN_SEQUENCE = Column.label("", "", "dnminorhyd dnminorhydro dnminorhydroseq");
    static final Column DIVERGENCE = Column.label("", "", "divergence");
    static final Column OF_A_RIVER = Column.anyOf("", List.of(FLOWS_TO, SEQUENCE, junction("", "", ABOVE)));

    static final Column WEIGHT = Column.quantity(
            "weight", "weight", "weight weights linkweight edgeweight strength connectivity conductance value", "");

    private static final String LENGTHS =
            "length lengths lengthkm lengthm len leng reachlength linklength channellength shapelength shapeleng";

    private static final List<String> OTHER_LENGTHS = Heading.vocabulary(
            "to from total path up upstream dn down downstream mouth outlet sea source cumulative body fork fish");
    static final Column LENGTH = Column.quantity("length", "length", LENGTHS + " distance dist km neardist", "")
            .orByWords(heading -> measures(heading, List.of("length", "distance", "dist")));
    /** The distance of a reach is as often that from the mouth. */
    static final Column REACH_LENGTH =
            Column.quantity("length", "length", LENGTHS, "").orByWords(heading -> measures(heading, List.of("length")));

    static final Column DISTANCE = Column.quantity(
            "distance",
            "distance",
            "distance distances dist distancekm distkm km d length value neardist",
            "distance dist length resistance cost");

    /** Those that a study may name. */
    static final List<Column> OF_PATCHES =
            List.of(NAME, ID, X, Y, LAT, LON, AREA, GAMMA, OMEGA, FROM_NODE, DOWNSTREAM, WEIGHT, REACH_LENGTH);

    static final List<Column> OF_LINKS = List.of(FROM, TO, WEIGHT, LENGTH, Columns.LINK, NAME);
    static final List<Column> OF_DISTANCES = List.of(FROM, TO, DISTANCE, NAME);

    /** Any header by which a table of patches is known. */
    static final Column ANY = Column.anyOf(
                    "any",
                    List.of(NAME, ID, X, Y, EASTING, NORTHING, LAT, LON, AREA, GAMMA, OMEGA, GEOMETRY, OF_A_RIVER))
            .orByWords(AxisWord::isInAny);

    private PatchColumns() {}

    /** Headed by one of the {@code sides} beside a word such as node, or else by one of the {@code plain} words. */
    private static Column junction(String key, String plain, String sides) {
        return Column.label(
                key, "", sides.replaceAll("(\\w+)", "$1node node$1 $1nodeid $1junction $1junctionid") + " " + plain);
    }

    /** Whether the header gives the length of the link itself, and not that of a way to or from it. */
    private static boolean measures(Heading heading, List<String> words) {
        return heading.hasAny(words) && !heading.hasAny(OTHER_LENGTHS);
    }
}

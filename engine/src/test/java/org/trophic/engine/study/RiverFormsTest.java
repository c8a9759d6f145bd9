package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.Landscapes.landscape;
import static org.trophic.engine.study.Landscapes.links;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Links;

/** A river is the same in each form of its table. */
class RiverFormsTest {
    /** A forks into the main stem B and the minor branch C, which meet again above D. */
    private static final String BRAIDED = "reach,FromNode,ToNode,Hydroseq,DnHydroseq,DnMinorHyd,Divergence¶"
            + "A,1,2,40,20,30,0¶B,2,3,20,10,0,1¶C,2,3,30,10,0,2¶D,3,4,10,0,0,0";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f | downNode,length¶3,2¶3,5¶4,3¶0,4
            patches: f | name,next,length¶A,3,2¶B,3,5¶C,4,3¶D,NA,4
            patches: f | COMID,down,length¶911,3,2¶912,3,5¶913,4,3¶914,0,4
            patches: f | id,next_row,length¶4,3,2¶3,3,5¶2,4,3¶1,0,4
            patches: f | arcid,from_node,to_node,Shape_Leng¶1,1,2,2¶2,3,2,5¶3,2,4,3¶4,4,5,4
            patches: f | FNODE_,TNODE_,seg_length_m¶7,1e+05,2¶8,100000,5¶100000.0,9,3¶9,10,4
            patches: f | segment,from,to,length¶A,a,c,2¶B,b,c,5¶C,c,d,3¶D,d,sea,4
            patches: f | reach,upstream,downstream,length¶A,,C,2¶B,,C,5¶C,A,D,3¶D,C,,4
            patches: f | Hydroseq,DnHydroseq,LENGTHKM,Pathlength¶40,20,2,9¶30,20,5,9¶20,10,3,9¶10,5,4,9
            patches: {file: f, columns: {from: oben, to: unten}} | oben,unten,length¶1,2,2¶3,2,5¶2,4,3¶4,5,4
            links: f   | COMID,FromNode,ToNode,LENGTHKM¶11,1,2,2¶12,3,2,5¶13,2,4,3¶14,4,5,4
            links: f, patches: [A, B, C, D] | id,FromNode,ToNode,length¶D,4,5,4¶A,1,2,2¶B,3,2,5¶C,2,4,3
            """)
    void joinsTheSameReaches(String keys, String table) {
        Landscape river = landscape(keys, table);
        assertThat(river.links().isDirected()).isTrue();
        assertThat(river.links().listed())
                .containsExactly(new Links.Link(0, 2, 1, 2), new Links.Link(1, 2, 1, 5), new Links.Link(2, 3, 1, 3));
    }

    @Test
    void warnsOfARiverWhoseCourseIsMissing() {
        assertThat(SentFiles.warnings(study("patches: f", "COMID,FromNode,Ende¶1,7,8¶2,8,9")))
                .contains("'FromNode' suggests a river");
    }

    @Test
    void warnsOfReachesThatDoNotJoin() {
        assertThat(SentFiles.warnings(study("patches: f", "id,FromNode,ToNode¶1,7,n8¶2,8,n9")))
                .contains("most reaches flow into no other");
    }

    @Test
    void linksBetweenPondsMayHaveAnIdAndNodesToo() {
        String table = "reach,from_node,to_node¶1,Mill,Heath¶2,Heath,Alder";
        assertThat(links(landscape("links: f", table))).isEqualTo("Mill-Heath Heath-Alder");
        assertThat(links(landscape("patches: [Mill, Heath, Alder], links: f", table)))
                .isEqualTo("Mill-Heath Heath-Alder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DnMinorHyd                         | A>B B>D C>D     | follows the main stem (1): C
            Divergence                         | A>B B>D C>D     | follows the main stem (1): C
            Hydroseq                           | A>B B>D C>D     | follows the main stem (1): C
            Hydroseq, Divergence               | A>B A>C B>D C>D | are linked to each (1): A
            """)
    void saysWhatBecameOfMinorBranches(String skipped, String links, String note) {
        Study study = study("patches: {file: f, skip: [" + skipped + "]}", BRAIDED);
        assertThat(links(study.setup(0).landscape())).isEqualTo(links);
        assertThat(notes(study)).contains(note, "outlets (1): D");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f                          | down¶2¶-1¶0                                 | 0 could be the first row
            patches: {file: f, skip: B}         | name,down¶A,3¶B,3¶C,0¶D,3                   | some rows are left out
            patches: {file: f, skip: row 2}     | down,length¶3,1¶3,1¶0,1¶3,1                 | some rows are left out
            patches: f                          | id,Hydroseq,DnHydroseq¶1,1.5e13,0¶2,1.5e13,0 | f:3: 'Hydroseq' is '1.5e13' here and in row 2
            patches: f                          | site,from,to¶A,2001,2005¶B,2003,2009        | flows to '2005'
            patches: f                          | id,FromNode,ToNode¶1,7,8¶2,8,7              | runs in a loop
            patches: f                          | id,FromNode,ToNode¶1,7,8¶2,,9               | f:3: the FromNode is missing
            """)
    void refusesWhatItCannotJoinForCertain(String keys, String table, String cause) {
        assertThatThrownBy(() -> study(keys, table)).hasMessageContaining(cause);
    }
}

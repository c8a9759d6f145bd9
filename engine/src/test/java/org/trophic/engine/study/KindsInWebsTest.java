package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.Landscapes.links;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.web;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.setup.Web;

/** Columns that say what kind of interaction a row is, or what kind of thing a species. */
class KindsInWebsTest {
    private static final String REVERSED = "{file: l, columns: {resource: target, consumer: source}}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            l | source_taxon_name,interaction_type,target_taxon_name¶Snail,eats,Reed¶Snail,preyedUponBy,Pike¶Fluke,parasiteOf,Pike | (1): parasiteOf
            l | from,to,what¶Reed,Snail,eaten by¶Snail,Pike,eaten by                      | 'what' as interaction
            l | prey,predator,type¶Reed,Snail,herbivory¶Snail,Pike,predation¶Reed,Bee,pollination | (1): pollination
            l | prey,predator,interaction.type¶Reed,Snail,herbivorous¶Snail,Pike,sucking  | count as such unless 'where' leaves them out (1): sucking
            l | prey,predator,relation¶Reed,Snail,eats¶Snail,Pike,eats                    | 'relation' as interaction
            l | prey,predator,type¶Reed,Snail,summer¶Snail,Pike,winter                    | columns ignored (1): type
            l | prey,predator,remark¶Reed,Snail,grazes¶Snail,Pike,rarely                  | columns ignored (1): remark
            l | prey,predator,type¶Reed,Snail,grazes¶Snail,Pike,gulps                     | leaves them out (1): gulps
            {file: l, keep: hostOf} | source,verb,target¶Snail,eats,Reed¶Snail,hostOf,Pike | 2 links
            {file: l, header: false, columns: {resource: column 3, consumer: column 1}} | Snail,eats,Reed¶Snail,eatenBy,Pike | 2 links
            """)
    void aVerbDecidesWhoEatsWhom(String keys, String links, String note) {
        Study study = Study.read(web("links: " + keys, links, ""));
        assertThat(SentFiles.describe(study)).isEqualTo("Reed>Snail Snail>Pike = 1 1 1");
        assertThat(notes(study)).contains(note);
    }

    @Test
    void aVerbThatContradictsTheStudyIsAQuestion() {
        assertThatThrownBy(() -> Study.read(web("links: " + REVERSED, "source,verb,target¶Reed,eatenBy,Snail", "")))
                .hasMessageContainingAll("'eatenBy' makes 'target' the consumer", "skip: [verb]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ectotherm               | true  | 2 species
            vert.ecto               | true  | 2 species
            endotherm vertebrate    | true  | get the rates of ectotherm vertebrates (1)
            ectotherm invertebrate  | false | 2 species
            non-vertebrate          | false | 2 species
            nekton                  | false | count as invertebrates unless they eat nothing (1): nekton
            """)
    void aCategoryIsKnownOrNamed(String category, boolean vertebrate, String note) {
        Study study = SentFiles.study(
                "model: {kind: bioenergetic, links: [[Algae, Roach]], nodes: n}",
                "n",
                "name,category\nAlgae,producer\nRoach," + category);
        assertThat(((Web.Bioenergetic) study.setup(0).web()).vertebrates().contains(1))
                .isEqualTo(vertebrate);
        assertThat(notes(study)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,M,category,efficiency¶Mud,1,Detritus,¶Worm,1,invertebrate,0.9    | 0.158
            name,M,category,efficiency¶Mud,1,detritus,0.3¶Worm,1,invertebrate,0.9 | 0.3
            name,M,IsAlive¶Mud,1,FALSE¶Worm,1,TRUE                                | 0.158
            name,M,category¶Mud,1,producer¶Worm,1,detritus feeder                     | NaN
            """)
    void detritusHasAnEfficiencyOfItsOwn(String nodes, double efficiency) {
        Web.Metabolic web =
                (Web.Metabolic) Study.read(web("links: [[Mud, Worm]], nodes: n, strength: metabolic", "", nodes))
                        .setup(0)
                        .web();
        assertThat(Double.valueOf(web.efficiency().get(0).constant())).isEqualTo(Double.valueOf(efficiency));
        assertThat(web.efficiency().get(1).constant()).isNotEqualTo(0.158);
    }

    @Test
    void aColumnThatGroupsTheSpeciesIsNotCalledIgnored() {
        Study study =
                Study.read(web("links: [[a, b], [b, c]], nodes: n", "", "name,category¶a,plant¶b,animal¶c,animal"));
        assertThat(notes(study)).contains("'category' as groups in charts").doesNotContain("ignored");
    }

    @Test
    void scorFilesMayHaveFortransExponents() {
        String scor = "Pond¶  2  2¶Reed¶Snail¶  1 .2000000+04¶  2 .5000000D-01¶ -1¶ -1¶ -1¶ -1¶  1  2 .3000000-01¶ -1";
        Study study = Study.read(web("links: l, strength: values", scor, ""));
        assertThat(SentFiles.describe(study)).isEqualTo("Reed>Snail = 2000 0.05");
        assertThat(((Web.FromLinks) study.setup(0).web()).strengths().get(0).constant())
                .isEqualTo(0.03);
    }
}

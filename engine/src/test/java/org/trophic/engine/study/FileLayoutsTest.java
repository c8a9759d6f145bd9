package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.SentFiles.describe;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.web;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in the layouts of real sources, read with no further key. */
class FileLayoutsTest {
    private static final String CHAIN = "resource,consumer¶Reed,Snail¶Snail,Pike";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Prey species,Predator species¶Reed,Snail¶Snail,Pike",
                "preyName,predatorName,preyMass (g)¶Reed,Snail,1¶Snail,Pike,2",
                "id,con.taxonomy,con.taxonomy.level,res.taxonomy,foodweb.name¶0,Snail,genus,Reed,A¶1,Pike,species,Snail,A",
                "Name of web¶taxon_prey,,taxon_predator,¶Reed,,Snail,¶Snail,,Pike,",
                "prey predator¶Reed Snail¶Snail Pike",
                "prey,predator,Freq¶Reed,Snail,3¶Reed,Pike,0¶Snail,Pike,1¶Total,,4",
                "prey,predator,Present¶Reed,Snail,yes¶Reed,Pike,no¶Snail,Pike,TRUE",
                "prey,predator,weight¶Reed,Snail,NA¶Snail,Pike,2",
                "prey,predator,seen¶Reed,Snail,1¶Reed,Pike,0¶Snail,Snail,0¶Snail,Pike,1",
                ",prey,predator,value¶0,Reed,Snail,1¶1,Reed,Pike,NA¶2,Snail,Snail,NA¶3,Snail,Pike,1",
                "prey,predator,flow¶Input,Reed,9¶Reed,Snail,3¶Snail,Pike,1¶Pike,Respiration,1¶Pike,Fishery,1",
                ",Prey \\ predator,2,3¶1,Reed,\"1,000\",¶2,Snail,,\"0,600\"¶3,Pike,,¶,Import,,\"0,400\"¶,(1 - Sum),0,-1E-08",
                "No.,Group name,1,2,3¶1,Reed,,1,¶2,Snail,,,1¶3,Pike,,,¶Sum,,0,1,1",
                ",,Snail,Pike¶1,Reed,1,0¶2,Snail,0,1",
                ",Prey,X2,X3¶1.0,Reed,1,0¶2.0,Snail,0,1¶3.0,Pike,0,0¶,Sum,1,1",
                "Prey \\ predator,2,3¶Reed,1,0¶Snail,0,1¶Pike,0,0¶Import,0,0",
                "Code,Name,RE,SN,PI¶RE,Reed,0,1,0¶SN,Snail,0,0,1¶PI,Pike,0,0,0",
                "Guild,Taxon,Snail,Pike¶plant,Reed,1,0¶animal,Snail,0,1¶animal,Pike,0,0",
                "Taxon,id,2,3¶Reed,1,1,0¶Snail,2,0,1¶Pike,3,0,0",
                ",,Snail,,Pike,,Remarks¶Reed,,1,,0,,rare¶Snail,,0,,1,,in June",
                ",1,2¶,Snail,Pike¶Reed,1,0¶Snail,0,1",
                ",Snail,Pike¶Reed,x,¶Snail,,X",
                "Diet (%),Snail,Pike¶Reed,100%,-¶Snail,–,< 0.1¶Total (%),100%,100%",
                "Predator \\ Prey,Reed,Snail¶Reed,0,0¶Snail,1,0¶Pike,0,1",
                ",Reed,Snail,Pike,Exports,Depth,Row total¶Reed,0,5,0,1,2,8¶Snail,0,0,3,1,2,6¶Pike,0,0,0,1,4,5",
                "Reed,Snail,Pike,Export¶0,1,0,1¶0,0,1,1¶0,0,0,1¶0,0,0,0",
                ",Snail,Pike,Abundance\"¶Reed,1,0,12¶Snail,0,1,3¶Abundance\",3,1,"
            })
    void findsTheLinks(String links) {
        assertThat(describe(Study.read(web("links: l", links, "")))).isEqualTo("Reed>Snail Snail>Pike = 1 1 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Species name,biomass_g_m2¶Reed,1250¶Snail,2¶Pike,0.5",
                "Organism seen,Mean dry biomass [t/km²],Biomass SD¶Reed,1250,1¶Snail,2,1¶Pike,0.5,1",
                ",Biomass..g.m2.¶Reed,1250¶Snail,2¶Pike,0.5",
                "taxon,Body mass (g),Abundance (ind/m2)¶Reed,0.5,\"2,500\"¶Snail,0.25,8¶Pike,0.5,1",
                "taxon,bodymass.min,bodymass.mean,density¶Reed,1,0.5,2 500¶Snail,1,0.25,8¶Pike,1,0.5,1",
                "taxon;M (kg);N (m^-3)¶Reed;0,5;2.500¶Snail;0,25;8¶Pike;0,5;1",
                "node,biomass¶,g/m2¶Reed,\"1,250.0\"¶Snail,2¶Pike,0.5¶Total,1252.5",
                "node;biomass¶Reed;1'250¶Snail;2¶Pike;0.5",
                ",Group name,Biomass in habitat area (t/km^2),Biomass (t/km^2),Production / biomass (/year)¶"
                        + "1,Reed,2500,1250,9¶,Snails,,,¶2,Snail,2,2,3¶3,Pike,1,0.5,1",
                ",Group name,Hab area (proportion),Biomass in habitat area (t/km²),Biomass accumulation¶"
                        + "1,Reed,0.5,2500,0¶2,Snail,1,2,0¶3,Pike,0.5,1,0",
                "Group,Type,Biomass,Trawlers,Trawlers¶Reed,1,1250,0,0¶Snail,0,2,0,0¶Pike,0,0.5,1,1¶Trawlers,3,,,",
                "species,common name,biomass¶australis,Reed,1250¶,Snail,2¶lucius,Pike,0.5",
                "Group,Fish¶node,biomass¶Reed,1250¶Snail,2¶Pike,0.5",
                "WorkingName,Rank,Biomass¶Reed,Species,1250¶Snail,Genus,2¶Pike,Genus,0.5",
                "Id,Label,Biomass¶1,Reed,1250¶2,Snail,2¶3,Pike,0.5"
            })
    void findsTheBiomasses(String nodes) {
        assertThat(describe(Study.read(web("links: l, nodes: n", CHAIN, nodes))))
                .isEqualTo("Reed>Snail Snail>Pike = 1250 2 0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    ResourceNodeID,ConsumerNodeID,ResourceSpeciesID¶7,3,1¶3,5,2 | ,node_id,original_name¶3,7,Reed¶5,3,Snail¶7,5,Pike | Reed>Snail Snail>Pike = 1 1 1
                    prey_code,pred_code¶re,sn¶sn,pi  | species,code¶Reed,RE¶Snail,SN¶Pike,PI¶Import,IM | Reed>Snail Snail>Pike = 1 1 1
                    prey,predator¶9,1¶1,2            | id,name¶1,Reed¶2,Snail¶9,Input                  | Reed>Snail = 1 1
                    prey,predator¶1,2¶2,3            | NodeID,WorkingName¶1,Reed¶2,Pike¶3,Pike         | 1>2 2>3 = 1 1 1
                    0,1,0¶0,0,1¶0,0,0                | name,biomass¶Reed,8¶Snail,2¶Pike,1              | Reed>Snail Snail>Pike = 8 2 1
                    prey,predator¶Reed,Pike          | name,type¶Reed,1¶Pike,3¶Otter,3                 | Reed>Pike = 1 1 1
                    """)
    void joinsLinksAndNodes(String links, String nodes, String expected) {
        assertThat(describe(Study.read(web("links: l, nodes: n", links, nodes))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    ,Snail,Pike¶Total algae,1,0¶Snail,0,1        | Total algae>Snail Snail>Pike = 1 1 1 | kept unless listed under 'skip' (1): Total algae
                    ,TL,PB¶TL,0,1¶PB,0,0                         | TL>PB = 1 1                          | 2 species
                    ,NO,TR¶NO,0,1¶TR,0,0                         | NO>TR = 1 1                          | 2 species
                    ,x,y¶x,0,1¶y,0,0                             | x>y = 1 1                            | 2 species
                    ,Prey fish,Predators¶Algae,7,0¶Prey fish,0,3 | Algae>Prey fish Prey fish>Predators = 1 1 1 | read as a matrix
                    Prey,Predator sp,Snail¶Reed,0,7¶Moss,2,0     | Reed>Snail Moss>Predator sp = 1 1 1 1 | read as a matrix
                    ,Reed,Pike¶Reed,0,4¶Pike,0,0¶Biomass,8,2     | Reed>Pike = 8 2                      | 'Biomass' as biomass
                    ,1,2¶1,0,1¶2,0,0¶Import,1,0                  | 1>2 = 1 1                            | (1): Import
                    prey,predator,parasitic¶Reed,Snail,0¶Snail,Fluke,1 | Reed>Snail Snail>Fluke = 1 1 1 | columns: {link: parasitic}
                    prey,predator¶30,1¶1,2                       | 30>1 1>2 = 1 1 1                     | starts with species 30
                    ,1,2,3¶1,,1,¶2,,,1¶3,,,                                  | 1>2 2>3 = 1 1 1 | 3 species
            Lake,2019¶,1,2¶1,0,1¶2,0,0                               | 1>2 = 1 1 | ignored (1): row 1, Lake
            ,Reed,Mud,IsAlive¶Reed,0,2,1¶Mud,0,0,0       | Reed>Mud = 1 1                       | skip: [into Mud]
                    Lake, 2019¶prey,predator,site¶Reed,Snail,A   | Reed>Snail = 1 1                     | ignored (1): row 1, Lake
                    """)
    void saysWhatItMadeOfADoubtfulCase(String links, String expected, String note) {
        Study study = Study.read(web("links: l", links, ""));
        assertThat(describe(study)).isEqualTo(expected);
        assertThat(notes(study)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    node_from,node_to,type¶1,2,predation¶2,3,predation | columns: {resource: node_from, consumer: node_to}
                    Var1,Var2,Freq¶Reed,Snail,1¶Reed,Pike,0¶Snail,Pike,1 | columns: {resource: Var1, consumer: Var2}
                    eaten,eater,a,b¶Reed,Snail,1,2¶Snail,Pike,3,4       | columns: {resource: eaten, consumer: eater}
                    Reed,Snail¶Snail,Pike                               | header: false, columns: {resource: column 1, consumer: column 2}
                    site,species1,species2,w,n¶A,Reed,Snail,1,1¶A,Snail,Pike,1,2 | columns: {resource: species1, consumer: species2}
                    a,b¶1,2¶2,3                                         | cannot tell the resources
                    Group,2,3¶Reed,1,0¶Snail,0,1¶Pike,0,0               | the columns have numbers that no row has
                    ,Reed,Pike,Depth¶Reed,0,1,2.5¶Pike,0,0,4            | 'Depth' has no row
                    ,Snail¶Reed,1¶Reed,0                                | skip: [row 3]
                    ,Snail,Pike¶Reed,+,0¶Snail,0,1                      | codes: {'+': none}
                    ,Snail,Pike¶Reed,1,?¶Snail,0,?¶Pike,0,?             | codes: {'?': none}
                    ,Reed,Snail,Pike¶Reed,0,1,rare¶Snail,0,0,often¶Pike,0,0,0 | found 'rare'
                    ,Prey,2,7¶1,Reed,1,0¶2,Snail,0,1¶3,Pike,0,0         | no row has that number
                    prey,predator,web¶Reed,Snail,A¶Reed,Pike,B          | where: {web: A}
                    prey,predator,flow,count¶a,b,0,1¶b,c,1,0            | disagree on which rows are links
                    prey,predator,value¶a,a,0¶a,b,1¶b,a,-1¶b,b,0        | l:4: column 3
                    """)
    void refusesAmbiguousLinks(String links, String message) {
        assertThatThrownBy(() -> Study.read(web("links: l", links, "")))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    node,biomass 2019,biomass 2020¶1,1,2¶2,1,2 | both 'biomass 2019' and 'biomass 2020' could be the biomass
                    node,biomass¶1,"1,250"¶2,3                 | decimal: point
                    node,Biomass (g),M,N¶1,,1,1¶2,1,1,1        | '1' has no Biomass (g)
                    name,NodeID,SpeciesID¶a,1,2¶b,2,1          | could refer to 'NodeID' or to 'SpeciesID'
                    node,Biomass (g)¶1,8 g¶2,3 g               | found '8 g'
                    name,level¶a,1¶b,2                         | '1' is not in the node table
                    what,level¶a,1¶b,2                         | columns: {name: what}
                    """)
    void refusesAmbiguousNodes(String nodes, String message) {
        assertThatThrownBy(() -> Study.read(web("links: l, nodes: n", "prey,predator¶1,2", nodes)))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesATableWhoseGapsWouldFillTheMemory() {
        String ragged = ",s".repeat(10_000) + "¶a,1".repeat(10_000);
        assertThatThrownBy(() -> Study.read(web("links: l", ragged, ""))).hasMessageContaining("more than the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"log10 biomass", "Biomass (log g)", "Biomass accumulation", "Production / biomass"})
    void takesNoOtherQuantityForTheBiomass(String header) {
        Study study = Study.read(web("links: l, nodes: n", CHAIN, "node," + header + "¶Reed,8¶Snail,2¶Pike,3"));
        assertThat(describe(study)).endsWith("= 1 1 1");
        assertThat(notes(study)).contains("columns ignored (1): " + header);
        assertThat(SentFiles.warnings(study)).contains("every biomass is 1", "If '" + header + "' holds it");
    }
}

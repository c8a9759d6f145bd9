package org.trophic.engine.study.web;

import java.util.stream.Stream;
import org.trophic.engine.study.text.Heading;

/** What a list of interactions says that the first species of a row does to the second. The verbs are GloBI's, and the usual nouns. */
enum Verb {
    EATS("eats eat preyson preysupon feedson feedsupon consumes grazes grazeson predatorof consumerof"),
    IS_EATEN("eatenby iseatenby preyeduponby preyedonby consumedby grazedby feduponby preyof ispreyof"),
    /** Somebody feeds, but the word does not say who. */
    FEEDING("""
            trophic feeding predation predacious predatory predatorprey herbivory herbivorous grazing carnivory omnivory
            detritivory detritivorous bacterivorous fungivorous scavenger scavenging cannibalism cannibalistic parasitism
            parasitic parasitoid consumption frugivory granivory
            """),
    NO_FEEDING("""
            nontrophic pollination pollinates pollinatedby mutualism mutualistic mutualistof symbiosis symbiontof competition
            competitive competeswith facilitation commensalism commensalistof amensalism neutralism interference dispersal
            seeddispersal cooccurrence cooccurswith interactswith adjacentto visits visitsflowersof flowersvisitedby
            """),
    UNKNOWN("");

    private final String words;

    Verb(String words) {
        this.words = words;
    }

    static Verb of(String cell) {
        String core = Heading.of(cell).core();
        return Stream.of(values())
                .filter(verb -> Heading.vocabulary(verb.words).contains(core))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** For a verb that the study counts as feeding, such as parasiteOf or hasParasite. */
    static Verb asFeeding(String cell) {
        return Heading.of(cell).core().matches(".*by|hostof|has.*(?:parasit|pathogen).*") ? IS_EATEN : EATS;
    }

    boolean hasDirection() {
        return this == EATS || this == IS_EATEN;
    }
}

package org.trophic.engine.study.web;

import java.util.stream.Stream;
import org.trophic.engine.study.text.Heading;

/** What the category of a species in a node table means to the models. */
enum Category {
    // In the order in which they are tried, since "non-vertebrate ectotherm" has the words of several.
    DETRITUS("(?:.* )?(?:detritus|detrital|non ?living|litter|carrion|organic matter)|dead(?: matter)?|[dp]om"),
    INVERTEBRATE(".*(?:invert|non vert).*|i"),
    ENDOTHERM(".*(?:\\bendo\\b|endotherm).*|birds?|mammals?"),
    VERTEBRATE(".*(?:\\bvert|ectotherm).*|fish|fishes|amphibians?|reptiles?|e|ecto"),
    PRODUCER(".*(?:producer|plant|alga|autotroph|phytoplankton).*|p"),
    UNKNOWN(".*");

    private final String words;

    Category(String words) {
        this.words = words;
    }

    static Category of(String cell) {
        String plain = String.join(" ", Heading.of(cell).words());
        return Stream.of(values())
                .filter(category -> plain.matches(category.words))
                .findFirst()
                .orElse(UNKNOWN);
    }

    boolean isVertebrate() {
        return this == VERTEBRATE || this == ENDOTHERM;
    }
}

package org.trophic.engine.export;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.study.Study;

/** What stands for each species and each patch in a column's name, in letters that R and pandas take as they are. */
record ColumnLabels(List<String> species, List<String> patches) {
    /** Species or patches keep their numbers if their names would not tell them apart. */
    static ColumnLabels of(Study study) {
        List<String> species = plain(
                study.names(Dimension.SPECIES), numbered("s", study.shape().species()));
        List<String> numbers = numbered("p", study.shape().patches());
        List<String> patches = plain(study.names(Dimension.PATCH), numbers);
        boolean clash = !study.names(Dimension.PATCH).isEmpty()
                && species.stream()
                                .flatMap(one -> patches.stream().map(patch -> one + "_" + patch))
                                .distinct()
                                .count()
                        < (long) species.size() * patches.size();
        return new ColumnLabels(species, clash ? numbers : patches);
    }

    private static List<String> plain(List<String> names, List<String> otherwise) {
        List<String> labels = names.stream()
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^A-Za-z0-9]+", "_")
                        .replaceAll("^_|_$", ""))
                .toList();
        boolean usable =
                !labels.isEmpty() && !labels.contains("") && Set.copyOf(labels).size() == labels.size();
        return usable ? labels : otherwise;
    }

    private static List<String> numbered(String letter, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> letter + number)
                .toList();
    }
}

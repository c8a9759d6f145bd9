package org.trophic.engine.study.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.setup.Breakdowns;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.TableRows;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.stored.Resolution;

/**
 * All that was read from a study.
 *
 * @param outputs in order, each with the fields that the results have
 * @param shapes one for each setup
 * @param inputs what was interpreted, for the {@link Resolution}
 */
public record StudyContent(
        String name,
        String description,
        Design design,
        Setups setups,
        Map<Output, List<Field>> outputs,
        List<Shape> shapes,
        Rosters rosters,
        List<Plot> plots,
        Labelling labelling,
        List<String> notes,
        Edition edition,
        Map<String, Object> inputs) {

    /** The same scenarios with these outputs. The plots stay only if the outputs are the same. */
    public StudyContent withOutputs(Set<Output> others) {
        Map<Output, List<Field>> fields = new LinkedHashMap<>();
        others.forEach(output -> fields.put(output, outputs.getOrDefault(output, output.fields())));
        boolean same = others.equals(outputs.keySet());
        return new StudyContent(
                name,
                description,
                design,
                setups,
                fields,
                same ? shapes : setups.shapes(others),
                same ? rosters : setups.rosters(fields, edition),
                same ? plots : List.of(),
                labelling,
                notes,
                edition,
                inputs);
    }

    /** The same study, with the rows of its table taken from these pages. */
    public StudyContent withPages(IntFunction<DataFrame> pages) {
        Design other = design.sample() instanceof TableRows table ? design.withSample(table.withPages(pages)) : design;
        return new StudyContent(
                name,
                description,
                other,
                setups.in(other),
                outputs,
                shapes,
                rosters,
                plots,
                labelling,
                notes,
                edition,
                inputs);
    }

    StudyContent withCharts(List<Plot> others, Labelling words) {
        return new StudyContent(
                name, description, design, setups, outputs, shapes, rosters, others, words, notes, edition, inputs);
    }

    public List<Field> fields() {
        return outputs.values().stream().flatMap(List::stream).toList();
    }

    /** The smallest shape that holds every scenario's results. */
    public Shape shape() {
        return rosters.widen(largestShape());
    }

    /** In each axis, the length of the scenario that has the most. */
    private Shape largestShape() {
        return shapes.stream().reduce(Shape::union).orElseThrow();
    }

    long numbersPerScenario() {
        return largestShape().widthOf(fields());
    }

    /** The size of all results as doubles. */
    public long resultBytes() {
        return design.size() * Double.BYTES * (numbersPerScenario() + 1);
    }

    /** See {@link Rosters#entries}. */
    public ToIntFunction<int[]> entries(Field field, int structure) {
        return rosters.entries(field, structure, shapes.get(structure));
    }

    /** Those of the dimension's values over the whole sweep; empty if they have only numbers. */
    public List<String> names(Dimension dimension) {
        return dimension == Dimension.SOURCE || rosters.names(dimension).isEmpty()
                ? sharedNames(dimension)
                : rosters.names(dimension);
    }

    /** Empty unless the dimension's values have names, and the same ones in every scenario. */
    public List<String> sharedNames(Dimension dimension) {
        return switch (dimension) {
            case SPECIES, OTHER_SPECIES -> shared(setup -> setup.web().names(), List.of());
            case PATCH, OTHER_PATCH -> shared(setup -> setup.landscape().names(), List.of());
            case PAIR -> shared(Setup::pairNames, List.of());
            default -> List.of();
        };
    }

    public Breakdowns sharedBreakdowns() {
        return shared(Setup::breakdowns, Breakdowns.NONE);
    }

    private <T> T shared(Function<Setup, T> valueOf, T otherwise) {
        T first = valueOf.apply(setups.all().get(0));
        return setups.all().stream().map(valueOf).allMatch(first::equals) ? first : otherwise;
    }

    public byte[] resolution() {
        Map<String, List<String>> fieldNames = new LinkedHashMap<>();
        outputs.forEach((output, fields) ->
                fieldNames.put(output.label(), fields.stream().map(Field::name).toList()));
        Map<String, Object> all = new LinkedHashMap<>(inputs);
        if (design.sample() instanceof TableRows table) {
            all.put(
                    DesignReader.TABLE,
                    table.summary().withStructures(setups.combinations().ofTable()));
        }
        return Resolution.encode(
                new Resolution.Summary(
                        edition, fieldNames, setups.combinations().variables(), shapes, notes),
                all);
    }
}

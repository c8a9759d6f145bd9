package org.trophic.engine.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.chart.Json;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.TableValues;

/** One number or text of every scenario. It does not hold its study, so a cache may keep it as a key. */
public sealed interface Column {
    /** More different texts than this get neither an axis nor bins. */
    int MAX_LEVELS = 60;

    /** Its name in requests and answers. */
    String id();

    boolean isText();

    /** {@code rows} count from the start of the slice. */
    Cells read(Slice slice, int[] rows);

    /** All the texts that it can hold, in their order; empty unless they are few and known beforehand. */
    default List<String> levels(Study study) {
        return List.of();
    }

    default Json describe(Study study) {
        List<String> levels = levels(study);
        return new Json().with("id", id()).with("text", isText()).with("levels", levels.isEmpty() ? null : levels);
    }

    /** What every scenario has, whatever the study. */
    enum Fact implements Column {
        SCENARIO,
        REPLICATE,
        STATUS,
        ERROR,
        MESSAGE;

        @Override
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean isText() {
            return this == STATUS || this == MESSAGE;
        }

        @Override
        public Cells read(Slice slice, int[] rows) {
            Design design = slice.study().design();
            return switch (this) {
                case SCENARIO -> Cells.ofNumbers(rows, row -> (double) (slice.scenario(row) + 1));
                case REPLICATE -> Cells.ofNumbers(rows, row -> design.replicate(slice.scenario(row)) + 1);
                case STATUS ->
                    Cells.ofTexts(rows, row -> slice.outcomes().status(row).label());
                case ERROR -> Cells.ofNumbers(rows, slice.outcomes()::error);
                case MESSAGE -> Cells.ofTexts(rows, slice.outcomes()::message);
            };
        }

        @Override
        public List<String> levels(Study study) {
            return this == STATUS
                    ? Arrays.stream(Status.values()).map(Status::label).toList()
                    : List.of();
        }
    }

    /** A variable, by its place among those of the design. */
    record OfVariable(String name, int place, boolean isText) implements Column {
        @Override
        public String id() {
            return "params." + name;
        }

        Variable in(Study study) {
            return study.design().variables().get(place);
        }

        @Override
        public Cells read(Slice slice, int[] rows) {
            Design design = slice.study().design();
            return isText
                    ? Cells.ofTexts(rows, row -> design.label(slice.scenario(row), place))
                    : Cells.ofNumbers(rows, row -> design.number(slice.scenario(row), place));
        }

        @Override
        public List<String> levels(Study study) {
            Variable variable = in(study);
            return !isText || variable.size() > MAX_LEVELS || variable.values() instanceof TableValues
                    ? List.of()
                    : IntStream.range(0, variable.size())
                            .mapToObj(variable::label)
                            .distinct()
                            .toList();
        }

        @Override
        public Json describe(Study study) {
            return Column.super.describe(study).with("edges", isText ? null : Bins.edges(study, this));
        }
    }

    /** One number of a field, by its index in each of the field's dimensions. */
    record OfField(Field field, List<Integer> indices) implements Column {
        @Override
        public String id() {
            return indices.stream().map(index -> ":" + index).collect(Collectors.joining("", field.name(), ""));
        }

        @Override
        public boolean isText() {
            return false;
        }

        @Override
        public Cells read(Slice slice, int[] rows) {
            Rows results = slice.results();
            double[] numbers = new double[rows.length];
            Group current = null;
            Block block = null;
            int entry = -1;
            for (int i = 0; i < rows.length; i++) {
                Group group = results.group(rows[i]);
                if (group != null && !Objects.equals(group, current)) {
                    current = group;
                    block = group.block(field.name());
                    entry = slice.study()
                            .entries(field, slice.scenario(rows[i]))
                            .applyAsInt(
                                    indices.stream().mapToInt(Integer::intValue).toArray());
                }
                numbers[i] = group == null || block == null || entry < 0
                        ? Double.NaN
                        : block.get(entry, results.lane(rows[i]));
            }
            return Cells.ofNumbers(numbers);
        }

        /** Whether a mean counts the unstable scenarios too, as it does over replicates. */
        boolean poolsUnstable() {
            return Output.of(field).definition().poolsUnstable();
        }

        @Override
        public Json describe(Study study) {
            return Column.super.describe(study).with("poolsUnstable", poolsUnstable());
        }
    }
}

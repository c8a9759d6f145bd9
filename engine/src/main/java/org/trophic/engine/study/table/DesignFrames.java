package org.trophic.engine.study.table;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.BatchFormatException;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.design.TableRows;

/** Reads a design's table from frames, as the clients send a data frame. Its rows count from 1. */
final class DesignFrames {
    private final String name;
    private List<DataFrame.Column> first = List.of();
    private @Nullable DesignPages pages;
    private int rows;

    private DesignFrames(String name) {
        this.name = name;
    }

    static TableRows read(String name, byte[] bytes) {
        DesignFrames reader = new DesignFrames(name);
        try {
            DataFrames.forEach(bytes, reader::add);
        } catch (BatchFormatException e) {
            throw new StudyException(name, 0, "", String.valueOf(e.getMessage()), "");
        }
        return requireNonNull(reader.pages).finish();
    }

    private void add(DataFrame frame) {
        List<DataFrame.Column> columns = frame.columns();
        if (pages == null) {
            first = columns;
            BitSet texts = new BitSet();
            IntStream.range(0, columns.size())
                    .filter(column -> columns.get(column).type() == DataFrame.Type.TEXT)
                    .forEach(texts::set);
            pages = new DesignPages(
                    name, columns.stream().map(DataFrame.Column::name).toList(), texts);
        } else if (!heading(columns).equals(heading(first))) {
            throw new StudyException(name, rows + 1, "", "this frame has other columns than the first", "");
        }
        for (int next = 0; next < frame.rows(); next++) {
            int row = next;
            pages.add(
                    ++rows,
                    column -> columns.get(column).values()[row],
                    column -> columns.get(column).text(row));
        }
    }

    private static List<String> heading(List<DataFrame.Column> columns) {
        return columns.stream()
                .map(column -> column.type() + " " + column.name())
                .toList();
    }
}

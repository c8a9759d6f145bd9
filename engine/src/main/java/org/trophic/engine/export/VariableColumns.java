package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;

/** The columns of a sweep's variables. */
final class VariableColumns {
    private VariableColumns() {}

    static List<Table.Column> columns(Design design, Set<String> taken) {
        Set<String> used =
                design.variables().stream().map(Variable::name).collect(Collectors.toCollection(HashSet::new));
        List<Table.Column> columns = new ArrayList<>();
        for (Variable variable : design.variables()) {
            String name = variable.name();
            if (taken.contains(name)) {
                while (!used.add(name)) {
                    name = "param_" + name;
                }
            }
            columns.add(variable.isNumeric() ? Table.Column.number(name) : Table.Column.text(name));
        }
        return columns;
    }

    static void write(Design design, long scenario, Table.Cells cells) throws IOException {
        for (int v = 0; v < design.variables().size(); v++) {
            write(design, scenario, v, cells);
        }
    }

    static void write(Design design, long scenario, int variable, Table.Cells cells) throws IOException {
        if (design.variables().get(variable).isNumeric()) {
            cells.number(design.number(scenario, variable));
        } else {
            cells.text(design.label(scenario, variable));
        }
    }

    /** For as many scenarios from {@code first} as the scratch array {@code values} holds. */
    static void write(Design design, long first, double[] values, Table.ColumnCells cells) {
        for (int v = 0; v < design.variables().size(); v++) {
            int variable = v;
            if (design.variables().get(v).isNumeric()) {
                Arrays.setAll(values, i -> design.number(first + i, variable));
                cells.numbers(values, values.length);
            } else {
                cells.texts(i -> design.label(first + i, variable), values.length);
            }
        }
    }
}

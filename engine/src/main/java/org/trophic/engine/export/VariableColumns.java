package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophic.engine.study.Sweep;
import org.trophic.engine.study.Variable;

/** The columns of a sweep's variables. */
final class VariableColumns {
    private VariableColumns() {}

    static List<Table.Column> columns(Sweep sweep, Set<String> taken) {
        Set<String> used =
                sweep.variables().stream().map(Variable::name).collect(Collectors.toCollection(HashSet::new));
        List<Table.Column> columns = new ArrayList<>();
        for (Variable variable : sweep.variables()) {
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

    static void write(Sweep sweep, long scenario, Table.Cells cells) throws IOException {
        for (int v = 0; v < sweep.variables().size(); v++) {
            Variable variable = sweep.variables().get(v);
            if (variable.isNumeric()) {
                cells.number(variable.number(sweep.index(scenario, v)));
            } else {
                cells.text(variable.label(sweep.index(scenario, v)));
            }
        }
    }
}

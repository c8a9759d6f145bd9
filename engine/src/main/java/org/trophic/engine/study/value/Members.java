package org.trophic.engine.study.value;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/**
 * The species of a web or the patches of a landscape, as a study refers to them: by name, else by number.
 *
 * @param names empty if they have only numbers
 * @param extent how many there are, in words
 */
public record Members(String thing, int count, List<String> names, String extent, boolean namesAreIds) {
    public static Members species(Web web) {
        return new Members("species", web.species(), web.names(), "the model has " + web.species() + " species", false);
    }

    public static Members patches(int count, List<String> names) {
        return new Members(
                "patch",
                count,
                names,
                "the landscape has " + count + (count == 1 ? " patch" : " patches"),
                names.stream().anyMatch(name -> !Double.isNaN(Numbers.parse(name))));
    }

    /** From 0. */
    public int find(Value value) {
        return find(value.text(), value);
    }

    /** {@code typed} stands at {@code place}, perhaps as its key. */
    public int find(String typed, Value place) {
        String name = Names.match(typed, names);
        if (name != null) {
            return names.indexOf(name);
        }
        double number = Numbers.parse(typed);
        // Among patches that are known by their ids, another number is a slip and not a position.
        if (!names.isEmpty() && (Double.isNaN(number) || namesAreIds)) {
            throw place.error("there is no " + thing + " " + Names.quote(typed), Names.suggest(typed, names));
        }
        if (!(number >= 1 && number <= count && number == Math.rint(number))) {
            throw place.error(
                    "there is no " + thing + " " + Names.quote(typed) + ": " + extent,
                    "Use a number from 1 to " + count + ".");
        }
        return (int) number - 1;
    }

    /** One, a list, or {@code all}. */
    public BitSet several(Value value) {
        BitSet chosen = new BitSet();
        if (!value.isList() && Names.plain(value.text()).equals("all")) {
            chosen.set(0, count);
            return chosen;
        }
        for (Value item : value.items()) {
            int index = find(item);
            if (chosen.get(index)) {
                throw item.error(Names.quote(item.text()) + " is listed twice", "");
            }
            chosen.set(index);
        }
        if (chosen.isEmpty()) {
            throw value.error("the list is empty", "Name at least one, or write all.");
        }
        return chosen;
    }

    /** One number for all, a list, or numbers under the names of some, where the others have what {@code otherwise} gives. */
    public Params params(Value value, Bounds bounds, IntFunction<Param> otherwise) {
        if (!value.isMapping()) {
            return value.params(count, thing, bounds);
        }
        Param[] values = new Param[count];
        value.entries().forEach((typed, entry) -> {
            int member = find(typed, entry);
            if (values[member] != null) {
                throw entry.error(Names.quote(typed) + " is listed twice", "");
            }
            values[member] = entry.resolved().param(bounds);
        });
        return Params.of(IntStream.range(0, count)
                .mapToObj(i -> values[i] == null ? otherwise.apply(i) : values[i])
                .toList());
    }
}

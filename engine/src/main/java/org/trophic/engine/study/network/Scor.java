package org.trophic.engine.study.network;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.engine.study.text.CellText;

/**
 * Reads the SCOR files of enaR and NETWRK: a title, two counts, the names, and five blocks that each end in -1. The last block has
 * the flows, and the others become attributes of the nodes.
 */
final class Scor {
    private static final List<String> ATTRIBUTES = List.of("biomass", "import", "export", "respiration");
    /** Numbers take three places, so from 100 on nothing separates them. */
    private static final String PAIR = "(\\d{1,3}?) ?+(\\d{3}|(?<= )\\d{1,2})";

    private static final Pattern COUNTS = Pattern.compile(PAIR);
    private static final Pattern FLOW = Pattern.compile(PAIR + " (\\S++).*+");
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,3}) (\\S++).*+");
    private static final Pattern END = Pattern.compile("\\s*+-1(?:\\s.*+)?");

    private Scor() {}

    static boolean matches(String text) {
        List<String> top = text.lines().limit(3).map(CellText::clean).toList();
        return top.size() == 3
                && COUNTS.matcher(top.get(1)).matches()
                && top.get(2).chars().filter(Character::isLetter).count() > 1
                && text.lines().filter(END.asMatchPredicate()).count() >= ATTRIBUTES.size();
    }

    static Network read(String file, String text) {
        Network network = new Network(file);
        Iterator<String> lines = text.lines().skip(1).map(CellText::clean).iterator();
        int line = 2;
        Matcher counts =
                match(COUNTS, lines.next(), network, line, "the numbers of all and of the living compartments");
        for (int id = 1; id <= Integer.parseInt(counts.group(1)) && lines.hasNext(); id++) {
            Network.Node node = network.addNode(++line, Integer.toString(id));
            network.set(line, node, "name", lines.next());
            network.set(line, node, "alive", Boolean.toString(id <= Integer.parseInt(counts.group(2))));
        }
        for (int block = 0; lines.hasNext(); ) {
            String next = lines.next();
            line++;
            if (next.isEmpty()) {
                continue;
            }
            if (END.matcher(next).matches()) {
                block++;
            } else if (block < ATTRIBUTES.size()) {
                Matcher amount = match(AMOUNT, next, network, line, "a compartment and its " + ATTRIBUTES.get(block));
                network.set(line, network.node(line, amount.group(1)), ATTRIBUTES.get(block), number(amount.group(2)));
            } else if (block == ATTRIBUTES.size()) {
                Matcher flow = match(FLOW, next, network, line, "two compartments and a flow");
                network.addLink(
                        new Network.Link(
                                line,
                                network.node(line, flow.group(1)).id(),
                                network.node(line, flow.group(2)).id(),
                                Map.of("flow", number(flow.group(3)))),
                        true);
            } else {
                throw network.error(line, "the file goes on after its flows", "Save one network by itself.");
            }
        }
        return network;
    }

    /** Fortran may write the exponent after a D, or after no letter at all, as in .2000000+04. */
    private static String number(String written) {
        return written.replaceFirst("(?<=[\\d.])(?:[dD](?=[-+]?\\d++$)|(?=[-+]\\d++$))", "E");
    }

    private static Matcher match(Pattern pattern, String text, Network network, int line, String expected) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw network.error(line, "expected " + expected + ", as in a SCOR file", "");
        }
        return matcher;
    }
}

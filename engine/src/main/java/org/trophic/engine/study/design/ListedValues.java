package org.trophic.engine.study.design;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** Values that a study lists one by one. They may be of any kind. */
public final class ListedValues implements Values {
    private final List<Node> nodes;
    private final double[] numbers;
    private final int[] extremes;

    public ListedValues(List<Node> nodes) {
        this.nodes = nodes;
        numbers = nodes.stream()
                .mapToDouble(node -> node instanceof Node.Scalar scalar ? Numbers.parse(scalar.text()) : Double.NaN)
                .toArray();
        Comparator<Integer> byValue = Comparator.comparingDouble(this::number);
        extremes = new int[] {least(byValue), least(byValue.reversed())};
    }

    @Override
    public int size() {
        return numbers.length;
    }

    @Override
    public double number(int index) {
        return numbers[index];
    }

    @Override
    public Node node(int index) {
        return nodes.get(index);
    }

    @Override
    public boolean isLogarithmic() {
        return spanDecades(numbers[extremes[0]], numbers[extremes[1]]);
    }

    static boolean spanDecades(double least, double largest) {
        return least > 0 && largest >= 100 * least;
    }

    @Override
    public int[] extremes() {
        return extremes.clone();
    }

    private int least(Comparator<Integer> order) {
        return IntStream.range(0, numbers.length).boxed().min(order).orElseThrow();
    }
}

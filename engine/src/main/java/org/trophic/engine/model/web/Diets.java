package org.trophic.engine.model.web;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.MMatrix;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.setup.Web;

/** A list of links, seen from the consumers. */
public final class Diets {
    private final List<Web.Link> links;
    private final int[] resources;

    public Diets(int species, List<Web.Link> links) {
        this.links = links;
        resources = new int[species];
        links.forEach(link -> resources[link.consumer()]++);
    }

    public boolean isProducer(int species) {
        return resources[species] == 0;
    }

    /** The share that each of a consumer's resources has if all count alike. */
    double equalShare(int consumer) {
        return 1.0 / resources[consumer];
    }

    /** The species that no chain of links from a producer reaches. */
    public BitSet unfed() {
        BitSet unfed = new BitSet();
        IntStream.range(0, resources.length).filter(i -> !isProducer(i)).forEach(unfed::set);
        for (int before = -1; unfed.cardinality() != before; ) {
            before = unfed.cardinality();
            links.stream().filter(link -> !unfed.get(link.resource())).forEach(link -> unfed.clear(link.consumer()));
        }
        return unfed;
    }

    /** 1 more than the mean of a species' resources. Nobody may be {@link #unfed}. */
    double[] trophicLevels() throws Rejection {
        double[][] matrix = Matrices.identity(resources.length);
        links.forEach(link -> matrix[link.consumer()][link.resource()] -= equalShare(link.consumer()));
        MMatrix levels = new MMatrix(matrix);
        if (levels.deficientRow() != MMatrix.NONE) {
            throw Rejection.failed("the web's loops make its trophic levels too high to be found; give 'mass'");
        }
        double[] ones = new double[resources.length];
        Arrays.fill(ones, 1);
        return levels.solve(ones);
    }
}

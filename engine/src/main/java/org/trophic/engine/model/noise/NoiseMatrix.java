package org.trophic.engine.model.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.setup.Noise;

/** One scenario's noise, from which the matrix Q of any set of sources is built. */
public record NoiseMatrix(int size, double[] amplitudes, double[] correlations) {
    /** In double-double precision, so that perfectly correlated noise keeps its rank of one. */
    public SparseMatrix of(List<Noise.Source> sources) {
        List<List<int[]>> touching =
                Stream.<List<int[]>>generate(ArrayList::new).limit(size).toList();
        for (int source = 0; source < sources.size(); source++) {
            int[] populations = sources.get(source).populations();
            for (int i = 0; i < populations.length; i++) {
                touching.get(populations[i]).add(new int[] {source, i});
            }
        }
        SparseRows rows = new SparseRows(size);
        for (List<int[]> row : touching) {
            for (int[] place : row) {
                Noise.Source source = sources.get(place[0]);
                double own = amplitudes[source.firstAmplitude() + place[1]];
                for (int j = 0; j < source.populations().length; j++) {
                    double other = amplitudes[source.firstAmplitude() + j];
                    rows.addProduct(
                            source.populations()[j],
                            j == place[1] ? 1 : correlations[source.entry()],
                            own * other,
                            Math.fma(own, other, -(own * other)));
                }
            }
            rows.endRow(1);
        }
        return rows.build();
    }
}

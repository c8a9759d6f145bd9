package org.trophic.engine.model.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;

/** The biomasses, flows and Jacobians of many chains in equal patches at once. */
public final class ChainLanes {
    /** The entries of a level's row of the Jacobian, which are the same in every patch. */
    private record Row(
            PreciseVector onPrey, PreciseVector onSelf, PreciseVector onPredator, PreciseVector onNeighbour) {}

    private final Setup setup;
    private final int[] routes;

    private final ParameterLanes parameters;
    private final int lanes;
    private final ChainEquilibria chains;
    private final double[][] perRoute;
    private final List<Row> rows = new ArrayList<>();

    private final BitSet doubtful = new BitSet();

    /** {@code routes} is the number of patches that each level disperses to. */
    public ChainLanes(Setup setup, int[] routes, ParameterLanes parameters) {
        this.setup = setup;
        this.routes = routes;

        this.parameters = parameters;
        lanes = parameters.lanes();
        chains = new ChainEquilibria((Web.FoodChain) setup.web(), parameters);
        perRoute = new double[routes.length][];
        for (int level = 0; level < routes.length; level++) {
            rows.add(row(level));
        }
    }

    /** Whether the scenario needs no closer look. The general path takes the others, and finds the words for their faults. */
    public boolean isSound(int lane) {
        return !doubtful.get(lane) && chains.isSound(lane);
    }

    private Row row(int level) {
        double[] rate = parameters.of(setup.dispersal().rate().get(level));
        PreciseVector biomass = chains.biomass[level];
        PreciseVector onPrey = PreciseVector.zero(lanes);
        PreciseVector onSelf = PreciseVector.zero(lanes);
        PreciseVector onPredator = PreciseVector.zero(lanes);
        for (int lane = 0; lane < lanes; lane++) {
            rate[lane] = routes[level] == 0 ? 0 : rate[lane] / routes[level];
            onPrey.addProduct(lane, chains.ea[lane], biomass, lane);
            onPredator.addProduct(lane, -chains.ma[lane], biomass, lane);
            onSelf.addProduct(lane, -1, biomass, lane);
            DoubleDouble.addProduct(onSelf.high(), onSelf.low(), lane, -routes[level], rate[lane], 0);
            // A rate of 0 leaves the Jacobian with fewer entries than the others have.
            if (routes[level] > 0 && rate[lane] == 0) {
                doubtful.set(lane);
            }
        }
        perRoute[level] = rate;
        return new Row(
                paced(onPrey, level),
                paced(onSelf, level),
                paced(onPredator, level),
                paced(PreciseVector.of(rate.clone()), level));
    }

    private PreciseVector paced(PreciseVector entry, int level) {
        double[] high = entry.high();
        double[] low = entry.low();
        double[] pace = chains.pace[level];
        DoubleDouble.normalize(high, low);
        for (int lane = 0; lane < lanes; lane++) {
            double product = pace[lane] * high[lane];
            low[lane] = Math.fma(pace[lane], high[lane], -product) + pace[lane] * low[lane];
            high[lane] = product;
            if (!Double.isFinite(product)) {
                doubtful.set(lane);
            }
        }
        return entry;
    }

    public Group group(int[] offsets, boolean withFlows) {
        List<PreciseVector> entries = new ArrayList<>();
        Group group = new Group(offsets, layOut(entries).packed());
        Map<String, Block> blocks = group.blocks();
        blocks.put(ModelBlocks.BIOMASS, inEveryPatch(level -> chains.biomass[level].high()));
        if (withFlows) {
            blocks.put(ModelBlocks.DISPERSAL_FLOW, inEveryPatch(this::dispersalFlow));
            blocks.put(ModelBlocks.DEMOGRAPHIC_FLOW, inEveryPatch(chains::demographicFlow));
        }
        blocks.put(
                ModelBlocks.JACOBIAN_HIGH,
                Block.of(entries.stream().map(PreciseVector::high).toList(), lanes));
        blocks.put(
                ModelBlocks.JACOBIAN_LOW,
                Block.of(entries.stream().map(PreciseVector::low).toList(), lanes));
        return group;
    }

    /** Lists the Jacobian's entries row by row, and returns their places. */
    private Sparsity layOut(List<PreciseVector> entries) {
        int levels = routes.length;
        PopulationIndex index = PopulationIndex.of(setup);
        SparseRows places = new SparseRows(setup.populations());
        for (int p = 0; p < setup.populations(); p++) {
            int level = index.speciesOf(p);
            Row row = rows.get(level);
            Map<Integer, PreciseVector> byColumn = new TreeMap<>(Map.of(p, row.onSelf));
            if (level > 0) {
                byColumn.put(p - 1, row.onPrey);
            }
            if (level + 1 < levels) {
                byColumn.put(p + 1, row.onPredator);
            }
            if (routes[level] > 0) {
                for (int patch : setup.landscape()
                        .topology()
                        .within(setup.dispersal().reach().links()[level])[index.patchOf(p)]) {
                    byColumn.put(index.population(level, patch), row.onNeighbour);
                }
            }
            byColumn.keySet().forEach(column -> places.add(column, 1));
            places.endRow(1);
            entries.addAll(byColumn.values());
        }
        return places.build().sparsity();
    }

    private double[] dispersalFlow(int level) {
        double[] flow = new double[lanes];
        Arrays.setAll(
                flow,
                lane -> 2
                        * routes[level]
                        * (perRoute[level][lane] * chains.biomass[level].high()[lane]));
        return flow;
    }

    private Block inEveryPatch(IntFunction<double[]> ofLevel) {
        List<double[]> patch =
                IntStream.range(0, routes.length).mapToObj(ofLevel).toList();
        return Block.of(
                Collections.nCopies(setup.patches(), patch).stream()
                        .flatMap(List::stream)
                        .toList(),
                lanes);
    }
}

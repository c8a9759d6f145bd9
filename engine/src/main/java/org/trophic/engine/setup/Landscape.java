package org.trophic.engine.setup;

/** The patches. {@code gamma} multiplies a patch's interspecific coefficients, {@code omega} its positive growth rates. */
public record Landscape(Topology topology, Params gamma, Params omega) {
    public int patches() {
        return topology.patches();
    }
}

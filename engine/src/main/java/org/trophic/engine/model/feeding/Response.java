package org.trophic.engine.model.feeding;

import java.util.List;

/** The shape of feeding: the Hill exponent, and the interference of each species or population with itself. */
public record Response(double hill, double[] interference) {
    /** For the populations of so many patches. */
    public Response repeated(int patches) {
        double[] all = new double[patches * interference.length];
        for (int first = 0; first < all.length; first += interference.length) {
            System.arraycopy(interference, 0, all, first, interference.length);
        }
        return new Response(hill, all);
    }

    /** Whether these links' meals are in proportion to the biomasses of both sides. */
    public boolean isLinear(List<FeedingLink> links) {
        for (FeedingLink link : links) {
            if (link.saturation() != 0 || interference[link.consumer()] != 0) {
                return false;
            }
        }
        return hill == 1;
    }
}

package org.trophic.engine.model.feeding;

/**
 * A consumer eats a resource. For each meal the consumer gains {@code gain} and the resource loses {@code loss}.
 * {@code saturation} is the resource's weight in what sates the consumer; see {@link LocalDynamics}.
 */
public record FeedingLink(int resource, int consumer, double gain, double loss, double saturation) {
    /** The same link between other populations, at {@code factor} times the rate. */
    public FeedingLink placed(int newResource, int newConsumer, double factor) {
        return new FeedingLink(newResource, newConsumer, gain * factor, loss * factor, saturation * factor);
    }

    /** For a resource whose patch has another area than the consumer's. */
    public FeedingLink withLossTimes(double factor) {
        return new FeedingLink(resource, consumer, gain, loss * factor, saturation);
    }

    public FeedingLink times(double factor) {
        return placed(resource, consumer, factor);
    }

    /** With the time that the consumer takes to handle a unit of the resource's biomass. */
    FeedingLink handledIn(double time) {
        return new FeedingLink(resource, consumer, gain, loss, saturation + time * loss);
    }
}

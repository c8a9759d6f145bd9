package org.trophic.engine.model.feeding;

/** A consumer eats a resource. For each meal the consumer gains {@code gain} and the resource loses {@code loss}. */
public record FeedingLink(int resource, int consumer, double gain, double loss) {
    /** The same link between other populations, at {@code factor} times the rate. */
    public FeedingLink placed(int newResource, int newConsumer, double factor) {
        return new FeedingLink(newResource, newConsumer, gain * factor, loss * factor);
    }

    public FeedingLink times(double factor) {
        return placed(resource, consumer, factor);
    }
}

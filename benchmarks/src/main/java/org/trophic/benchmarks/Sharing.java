package org.trophic.benchmarks;

import java.io.IOException;

/** What one user's huge sweep costs another. */
record Sharing(Platform platform) {
    private static final long UNDER_WAY = 100_000;

    void measure() throws IOException, InterruptedException {
        Table table = new Table("Sharing", "beside another user's 10 million scenarios", "measured", "target", "");
        String huge = platform.submitAs("first", Studies.chains(100, 100, 1_000));
        Platform.await(() -> platform.get(huge).path("done").asLong() >= UNDER_WAY);
        table.limit("1,000 scenarios, from submit to done", Clock.median(this::smallSweep), 5);

        table.limit(
                "cancelling it, and then the same",
                Clock.once(() -> {
                    platform.send("POST", huge + "/cancel", "");
                    smallSweep();
                }),
                5);
        platform.send("DELETE", huge, "");
    }

    private double smallSweep() throws IOException, InterruptedException {
        return Clock.once(() -> platform.awaitDone(platform.submitAs("second", Studies.chains(10, 10, 10))));
    }
}

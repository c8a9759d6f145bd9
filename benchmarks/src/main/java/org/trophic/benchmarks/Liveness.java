package org.trophic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;

/** How soon the dashboard has something to draw for the million-scenario sweep. */
record Liveness(Platform platform) {
    private static final String CURVES = "/chart?x=d&y=synchrony&colour=species";

    void measure() throws IOException, InterruptedException {
        Table table = new Table("Dashboard", "the million-scenario sweep", "measured", "target", "");
        String study = Files.readString(Studies.MILLION);
        long start = System.nanoTime();
        String sweep = firstPoints(study);
        table.limit("first points, on a platform that has just started", (System.nanoTime() - start) / 1e9, 2);

        double slowest = 0;
        while (platform.get(sweep).path("state").asText().equals("running")) {
            slowest = Math.max(slowest, Clock.once(() -> platform.get(sweep + "/chart?x=ea&y=ma&colour=synchrony")));
            Thread.sleep(500);
        }
        table.limit("slowest redraw of a map while the sweep runs", slowest, 1);
        table.limit("new curves from one batch", whole(sweep + CURVES + "&where=ea:50,ma:50"), 1);
        table.limit("new curves across the sweep", whole(sweep + "/chart?x=ea&y=synchrony&colour=species"), 1);
        table.limit(
                "a new map, which touches every batch",
                whole(sweep + "/chart?x=ea&y=ma&colour=cv.total&where=d:50"),
                1);
        table.limit("opening a scenario", Clock.once(() -> platform.get(sweep + "/scenarios/500000")), 1);
        platform.send("DELETE", sweep, "");
        table.limit(
                "first points of the next sweep", Clock.once(() -> platform.send("DELETE", firstPoints(study), "")), 2);
    }

    /** Submits the study, and returns its route once there is something to draw. */
    private String firstPoints(String study) throws IOException, InterruptedException {
        String sweep = platform.submit(study);
        Platform.await(() ->
                platform.get(sweep + CURVES).at("/panels/0/status/0").asText().contains("o"));
        return sweep;
    }

    private double whole(String chart) throws IOException, InterruptedException {
        return Clock.once(
                () -> Platform.await(() -> platform.get(chart).path("complete").asBoolean()));
    }
}

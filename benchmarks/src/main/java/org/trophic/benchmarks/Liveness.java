package org.trophic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;

/** How soon the dashboard has something to draw for sweeps of a million scenarios. */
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
        measureExploring();
    }

    /** Each figure is the time until the answer covers every scenario. The page shows a part of it before. */
    private void measureExploring() throws IOException, InterruptedException {
        Table table = new Table("Explore and Table", "a million drawn scenarios", "measured", "target", "");
        String study = Files.readString(Studies.DRAWN_MILLION);
        String watched = platform.submit(study);
        double slowest = 0;
        while (platform.get(watched).path("state").asText().equals("running")) {
            slowest = Math.max(slowest, Clock.once(() -> platform.get(watched + "/overview")));
            Thread.sleep(500);
        }
        table.limit("slowest redraw while the sweep runs", slowest, 1);
        platform.send("DELETE", watched, "");

        String sweep = platform.submit(study);
        platform.awaitDone(sweep);
        table.limit("the first overview of a finished sweep", scanned(sweep + "/overview"), 3);
        table.limit("a brush that keeps half", scanned(sweep + "/overview?filter=params.d%3E%3D1"), 1);
        String narrow = "filter=params.d%3E%3D1&filter=params.d%3C%3D1.1&filter=synchrony:0%3C%3D0.7";
        table.limit("two narrow brushes", scanned(sweep + "/overview?" + narrow), 1);
        table.limit("a sort by a column of the overview", scanned(sweep + "/table?sort=synchrony:0"), 1);
        table.limit("a sort by a new column", scanned(sweep + "/table?sort=-cv.total"), 1);
        table.limit("the next page", scanned(sweep + "/table?sort=-cv.total&offset=50"), 1);
        platform.send("DELETE", sweep, "");
    }

    /** Asks again at once, as the page does. */
    private double scanned(String route) throws IOException, InterruptedException {
        return Clock.once(() -> {
            boolean complete = false;
            while (!complete) {
                complete = platform.get(route).required("complete").asBoolean();
            }
        });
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

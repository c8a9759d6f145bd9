package org.trophic.cli;

import java.io.PrintWriter;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validate a study, and say how large it is.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private StudyOptions studyOptions;

    @Option(names = "--events", description = EventOutput.OPTION)
    private boolean events;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (events) {
            EventOutput.serve(out, stream -> stream.send("outline", Outline.json(studyOptions.read())));
            return;
        }
        Study study = studyOptions.read();
        out.println(Text.printable(studyOptions.file() + " is valid: " + study.name()));
        out.println("  " + Text.count(study.scenarioCount(), "scenario") + " of up to "
                + Text.count(study.largestPopulationCount(), "population"));
        out.println("  about " + Text.bytes(study.resultBytes()) + " of results when stored; more as text");
        study.notes().forEach(note -> out.println("  " + Text.note(note)));
    }
}

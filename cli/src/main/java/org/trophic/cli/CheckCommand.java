package org.trophic.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.trophic.engine.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validate a study, and say how large it is.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STUDY", description = "The study file, in YAML or JSON.")
    private Path file;

    @Override
    public void run() {
        Study study = Study.read(file);
        PrintWriter out = spec.commandLine().getOut();
        out.println(Text.printable(file + " is valid: " + study.name()));
        out.println("  " + Text.count(study.scenarioCount(), "scenario") + " of up to "
                + Text.count(study.largestPopulationCount(), "population"));
        out.println("  about " + Text.bytes(study.resultBytes()) + " of results when stored; more as text");
        study.notes().forEach(note -> out.println("  note: " + Text.printable(note)));
    }
}

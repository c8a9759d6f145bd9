package org.trophic.engine.study.section;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.TableValues;
import org.trophic.engine.study.stored.Resolution;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.yaml.YamlReader;

/** Reads a whole study, and checks what no single key can. */
public final class StudyReader {
    private static final List<String> KEYS = List.of(
            "name",
            "description",
            "model",
            "feeding",
            "extinctions",
            "landscape",
            "dispersal",
            "foraging",
            "initial",
            "noise",
            "pulse",
            "simulation",
            "partition",
            "spectrum",
            "pair_synchrony",
            "distance_synchrony",
            "sweep",
            "design",
            "replicates",
            "seed",
            "outputs",
            "labels",
            "plots",
            "$schema");

    private StudyReader() {}

    public static StudyContent read(ReadContext context, byte[] text) {
        Section study = Value.root(context, YamlReader.read(context.file, text)).section(KEYS.toArray(String[]::new));
        String name = study.prose("name")
                .orElse(context.file.replaceAll("^.*[/\\\\]|\\.[^./\\\\]*$", ""))
                .replaceAll("\\p{Cc}+", " ");
        String description = study.prose("description").orElse("").replace('\0', ' ');
        Design design = DesignReader.read(study);
        Map<Output, OutputsReader.Asked> asked = OutputsReader.asked(study);

        context.variables = design.variables();
        Setups setups = Setups.read(
                study,
                design,
                () -> SetupReader.read(study, output -> asked.containsKey(output) || study.has(output.label())));
        context.variables = null;

        OutputsReader.check(asked, setups.all());
        Map<Output, List<Field>> outputs = OutputsReader.resolve(study, asked, design, setups.all());
        Resolution stored = context.stored;
        List<Integer> rowLabels = rowLabels(design, context);
        rowLabels.forEach(index -> context.notes.add("the study never uses $"
                + design.variables().get(index).name() + ", so that column only labels the results"));
        if (design.replicates() > 1
                && !outputs.containsKey(Output.SIMULATION)
                && setups.all().stream().noneMatch(setup -> setup.web().isRandom())) {
            study.get("replicates")
                    .note("nothing in this study is random, so all replicates give the same numbers;"
                            + " only niche webs and the output 'simulation' draw anew");
        }
        Rosters rosters = setups.rosters(outputs, context.edition);
        rosters.tell(context.notes);
        StudyContent content = new StudyContent(
                name,
                description,
                design,
                setups,
                outputs,
                stored == null
                        ? setups.shapes(outputs.keySet())
                        : stored.summary().shapes(),
                rosters,
                List.of(),
                Labelling.NONE,
                List.copyOf(
                        stored == null
                                ? context.warningsThenNotes()
                                : stored.summary().notes()),
                context.edition,
                context.inputs);
        if (stored == null) {
            OutputsReader.checkObjections(study, asked, outputs, setups.all());
            checkVariables(study, design, content.fields(), context.used);
            checkSize(content, study.find("outputs").orElse(study.whole()));
        }
        return content.withCharts(
                new PlotReader(design, content.fields(), content.shape(), content::names).read(study),
                new LabelsReader(content).read(study, rowLabels.isEmpty() ? Labelling.NO_VARIABLE : rowLabels.get(0)));
    }

    /** A table's column of text need not be used: it then only names the rows. */
    private static boolean mayBeALabel(Variable variable) {
        return variable.values() instanceof TableValues && !variable.isNumeric();
    }

    private static List<Integer> rowLabels(Design design, ReadContext context) {
        return IntStream.range(0, design.variables().size())
                .filter(index -> !context.used.get(index)
                        && mayBeALabel(design.variables().get(index)))
                .boxed()
                .toList();
    }

    private static void checkVariables(Section study, Design design, List<Field> fields, BitSet used) {
        List<String> columns =
                fields.stream().map(field -> field.name().replace('.', '_')).toList();
        for (int index = 0; index < design.variables().size(); index++) {
            String variable = design.variables().get(index).name();
            if (!used.get(index) && !mayBeALabel(design.variables().get(index))) {
                throw DesignReader.error(
                        study,
                        design,
                        index,
                        "the variable '" + variable + "' is never used",
                        "Write $" + variable + " where its value belongs, or remove it.");
            }
            if (columns.stream()
                    .anyMatch(column -> variable.matches(column + "(_(s|p|t|l|d|f|source|pair|bin)\\d+)+")
                            || (variable.equals(column) && !variable.equals("biomass")))) {
                throw DesignReader.error(
                        study,
                        design,
                        index,
                        "'" + variable + "' is already a column of the results",
                        "Give the variable another name.");
            }
        }
    }

    private static void checkSize(StudyContent content, Value place) {
        long numbers = content.numbersPerScenario();
        if (numbers > Limits.NUMBERS_PER_SCENARIO) {
            throw place.error(
                    "one scenario's outputs hold " + Numbers.count((double) numbers)
                            + " numbers, more than the limit of " + Numbers.count(Limits.NUMBERS_PER_SCENARIO),
                    "Ask for fewer matrices or points.");
        }
        Shape all = content.shape();
        if ((long) all.species() * all.patches() > Limits.NAMED_POPULATIONS
                || all.widthOf(content.fields()) > Limits.NUMBERS_PER_SCENARIO) {
            throw place.error(
                    "the scenarios have " + Numbers.count(all.species()) + " different species and "
                            + Numbers.count(all.patches()) + " different patches, too many for a column each",
                    "Ask for no matrices, or split the study.");
        }
        if (content.resultBytes() > Limits.RESULT_BYTES) {
            throw place.error(
                    "the results would take " + Numbers.count(content.resultBytes() / (double) (1 << 30))
                            + " GiB, more than the limit of " + (Limits.RESULT_BYTES >> 30) + " GiB",
                    "Ask for fewer outputs or scenarios; matrices take the most.");
        }
    }
}

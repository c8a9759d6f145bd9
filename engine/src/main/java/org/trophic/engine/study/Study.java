package org.trophic.engine.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.section.LandscapeReader;
import org.trophic.engine.study.section.MovementReader;
import org.trophic.engine.study.section.OutputsReader;
import org.trophic.engine.study.section.PerturbationReader;
import org.trophic.engine.study.section.PlotReader;
import org.trophic.engine.study.section.Populations;
import org.trophic.engine.study.section.Setups;
import org.trophic.engine.study.section.SweepReader;
import org.trophic.engine.study.section.WebReader;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.DataFiles;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.yaml.YamlReader;

/** A study that has been read and checked in full, so that none of its scenarios can turn out malformed. Immutable. */
public final class Study {
    private static final long LARGEST_SEED = 999_999_999_999_999L;
    private static final int MAX_NOISE_TERMS = 1_000_000;

    private final StudySource source;
    private final String name;
    private final String description;
    private final Sweep sweep;
    private final Setups setups;
    private final Set<Output> outputs;
    private final List<Shape> shapes;
    private final List<Plot> plots;
    private final List<String> notes;
    private final int batchSize;
    private final @Nullable String recordedOrigin;

    private Study(String fileName, byte[] content, DataFiles files) {
        ReadContext context = new ReadContext(fileName, files);
        Section study = Value.root(context, YamlReader.read(fileName, content))
                .section(
                        "name",
                        "description",
                        "model",
                        "landscape",
                        "dispersal",
                        "foraging",
                        "noise",
                        "pulse",
                        "simulation",
                        "partition",
                        "sweep",
                        "replicates",
                        "seed",
                        "outputs",
                        "plots",
                        "$schema");
        name = study.prose("name")
                .orElse(fileName.replaceAll("^.*[/\\\\]|\\.[^./\\\\]*$", ""))
                .replaceAll("\\p{Cc}+", " ");
        description = study.prose("description").orElse("").replace('\0', ' ');
        sweep = SweepReader.read(study);
        Map<Output, Value> asked = OutputsReader.asked(study);

        context.variables = sweep.variables();
        setups = Setups.read(
                study, sweep, () -> setup(study, asked.containsKey(Output.SIMULATION) || study.has("simulation")));
        context.variables = null;

        OutputsReader.check(asked, setups.all());
        outputs = Collections.unmodifiableSet(
                asked.isEmpty() ? OutputsReader.usual(study, sweep, setups.all()) : asked.keySet());
        checkVariables(study, context.used);
        shapes = setups.all().stream().map(setup -> Shape.of(setup, outputs)).toList();
        checkSize(study.find("outputs").orElse(study.whole()));
        plots = new PlotReader(sweep, outputs, shape(), speciesNames()).read(study);
        batchSize = IntStream.range(0, shapes.size())
                .map(i -> Workload.batchSize(setups.all().get(i), shapes.get(i), outputs))
                .min()
                .orElseThrow();
        notes = List.copyOf(context.notes);
        source = new StudySource(fileName, content, files.all());
        recordedOrigin = null;
    }

    /** Reads a study whose data files came with it. No path is opened. */
    public static Study read(StudySource source) {
        return new Study(source.fileName(), source.content(), DataFiles.sent(source.files()));
    }

    /** Reads a study from disk, with the data files that it names. */
    public static Study read(Path path) {
        try {
            return new Study(path.toString(), DataFiles.readAtMost(path, Limits.STUDY_BYTES), DataFiles.beside(path));
        } catch (IOException e) {
            throw new StudyException(path.toString(), 0, "", "cannot read the study: " + DataFiles.reason(e), "");
        }
    }

    private Study(Study original, Set<Output> outputs, @Nullable String recordedOrigin) {
        this.recordedOrigin = recordedOrigin;
        boolean same = outputs.equals(original.outputs);
        source = original.source;
        name = original.name;
        description = original.description;
        sweep = original.sweep;
        setups = original.setups;
        notes = original.notes;
        this.outputs = Collections.unmodifiableSet(new LinkedHashSet<>(outputs));
        shapes = setups.all().stream().map(setup -> Shape.of(setup, outputs)).toList();
        plots = same ? original.plots : List.of();
        batchSize = same ? original.batchSize : 1;
    }

    /** The same scenarios with other outputs, for a closer look at single ones. The caller sees that they suit them. */
    public Study withOutputs(Set<Output> others) {
        return new Study(this, others, recordedOrigin);
    }

    /** For results that were stored, perhaps by an earlier release: they keep the {@link #origin} that they had then. */
    public Study withOrigin(String origin) {
        return new Study(this, outputs, origin);
    }

    private static Setup setup(Section study, boolean simulated) {
        Web web = WebReader.read(study.get("model"));
        Landscape landscape = LandscapeReader.read(study, web);
        if (web instanceof Web.Jacobian) {
            for (String key : List.of("dispersal", "foraging")) {
                study.forbid(
                        key, "a Jacobian is used as given, in one patch", "Remove the key, or use kind: food-web.");
            }
        }
        if (landscape.patches() == 1) {
            study.find("dispersal").ifPresent(place -> place.note("nobody disperses where there is only one patch"));
        }
        Populations populations = new Populations(web, landscape.patches());
        Noise noise = PerturbationReader.noise(study, populations);
        if (noise.amplitudes() > MAX_NOISE_TERMS) {
            throw study.get("noise")
                    .error(
                            "the entries name more than the limit of " + Numbers.count(MAX_NOISE_TERMS)
                                    + " populations in all",
                            "");
        }
        return new Setup(
                web,
                landscape,
                MovementReader.dispersal(study, populations),
                MovementReader.foraging(study, populations),
                noise,
                PerturbationReader.partition(study, landscape.patches()),
                PerturbationReader.pulse(study, populations),
                PerturbationReader.simulation(study, web.species() * landscape.patches(), simulated),
                study.find("seed").map(seed -> seed.wholeLong(0, LARGEST_SEED)).orElse(1L));
    }

    private void checkVariables(Section study, BitSet used) {
        List<String> columns = outputs.stream()
                .flatMap(output -> output.fields().stream())
                .map(field -> field.name().replace('.', '_'))
                .toList();
        int index = 0;
        for (Map.Entry<String, Value> entry :
                study.find("sweep").map(Value::entries).orElse(Map.of()).entrySet()) {
            String variable = entry.getKey();
            if (!used.get(index++)) {
                throw entry.getValue()
                        .error(
                                "the variable '" + variable + "' is never used",
                                "Write $" + variable + " where its value belongs, or remove it.");
            }
            if (columns.stream()
                    .anyMatch(column -> variable.matches(column + "(_(s|p|t|l|d|source)\\d+)+")
                            || (variable.equals(column) && !variable.equals("biomass")))) {
                throw entry.getValue()
                        .error(
                                "'" + variable + "' is already a column of the results",
                                "Give the variable another name.");
            }
        }
    }

    private void checkSize(Value place) {
        long numbers = shape().width(outputs);
        if (numbers > Limits.NUMBERS_PER_SCENARIO) {
            throw place.error(
                    "one scenario's outputs hold " + Numbers.count((double) numbers)
                            + " numbers, more than the limit of " + Numbers.count(Limits.NUMBERS_PER_SCENARIO),
                    "Ask for fewer matrices or points.");
        }
        if (resultBytes() > Limits.RESULT_BYTES) {
            throw place.error(
                    "the results would take " + Numbers.count(resultBytes() / (double) (1 << 30))
                            + " GiB, more than the limit of " + (Limits.RESULT_BYTES >> 30) + " GiB",
                    "Ask for fewer outputs or scenarios; matrices take the most.");
        }
    }

    public StudySource source() {
        return source;
    }

    public String name() {
        return name;
    }

    /** Empty if the study has none. */
    public String description() {
        return description;
    }

    public Sweep sweep() {
        return sweep;
    }

    public long scenarioCount() {
        return sweep.size();
    }

    /** How many scenarios make a good unit of work. */
    public int batchSize() {
        return batchSize;
    }

    public int largestPopulationCount() {
        return setups.all().stream().mapToInt(Setup::populations).max().orElseThrow();
    }

    /** The size of all results as doubles. */
    public long resultBytes() {
        return scenarioCount() * Double.BYTES * (shape().width(outputs) + 1);
    }

    /** Things that are no errors, but that the author should know. */
    public List<String> notes() {
        return notes;
    }

    /** What a result can be traced to: the release, the study's fingerprint and its seed. */
    public String origin() {
        if (recordedOrigin != null) {
            return recordedOrigin;
        }
        long[] seeds = setups.all().stream().mapToLong(Setup::seed).distinct().toArray();
        return "trophic-" + Version.current() + "/study-" + source.fingerprint().substring(0, 12) + "/seed-"
                + (seeds.length == 1 ? Long.toString(seeds[0]) : "swept");
    }

    /** In the order in which the study names them. */
    public Set<Output> outputs() {
        return outputs;
    }

    public List<Plot> plots() {
        return plots;
    }

    /** Empty unless the species have names, and the same ones in every scenario. */
    public List<String> speciesNames() {
        List<String> names = setups.all().get(0).web().names();
        return setups.all().stream().allMatch(setup -> setup.web().names().equals(names)) ? names : List.of();
    }

    /** Scenarios count from 0. */
    public Scenario scenario(long scenario) {
        return new Scenario(setup(scenario), sweep.point(scenario), sweep.replicate(scenario));
    }

    /** Whether the variables only change numbers, so that every scenario has the same populations and sources. */
    public boolean hasOneStructure() {
        return setups.all().size() == 1;
    }

    /** A number that two scenarios share if they have the same {@link Setup}. */
    public int structure(long scenario) {
        return setups.indexOf(scenario);
    }

    public Setup setup(long scenario) {
        return setups.all().get(setups.indexOf(Objects.checkIndex(scenario, sweep.size())));
    }

    public Shape shape(long scenario) {
        return shapes.get(setups.indexOf(scenario));
    }

    /** The smallest shape that holds every scenario's results. */
    public Shape shape() {
        return shapes.stream().reduce(Shape::union).orElseThrow();
    }
}

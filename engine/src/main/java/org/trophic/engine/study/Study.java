package org.trophic.engine.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.Breakdowns;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.TableRows;
import org.trophic.engine.study.section.Labelling;
import org.trophic.engine.study.section.Rosters;
import org.trophic.engine.study.section.Setups;
import org.trophic.engine.study.section.StudyContent;
import org.trophic.engine.study.section.StudyReader;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.stored.Resolution;
import org.trophic.engine.study.value.DataFiles;
import org.trophic.engine.study.value.ReadContext;

/** A study that has been read and checked in full, so that none of its scenarios can turn out malformed. Immutable. */
public final class Study {
    /** Starts those of the {@link #notes} which say that the results may well be wrong. */
    public static final String WARNING = "warning: ";

    private final StudySource source;
    private final StudyContent content;
    private final Setups setups;
    private final Set<Output> outputs;
    private final Sweep sweep;
    private final int batchSize;
    private final long bytesBesideTable;

    /** Kept once it is known, since the fingerprint of large files takes a while. */
    private volatile @Nullable String origin;

    private Study(StudySource source, StudyContent content, long bytesBesideTable, @Nullable String origin) {
        this.source = source;
        this.content = content;
        this.bytesBesideTable = bytesBesideTable;
        this.origin = origin;
        setups = content.setups();
        outputs = Collections.unmodifiableSet(content.outputs().keySet());
        sweep = new Sweep(content.design());
        batchSize = IntStream.range(0, setups.all().size())
                .map(i -> Workload.batchSize(
                        setups.all().get(i), content.shapes().get(i).widthOf(content.fields()), outputs))
                .min()
                .orElseThrow();
    }

    /** Reads a study whose data files came with it. No path is opened. */
    public static Study read(StudySource source) {
        return read(source, Edition.CURRENT, null);
    }

    /** Reads a study from disk, with the data files that it names. */
    public static Study read(Path path) {
        try {
            byte[] text = DataFiles.readAtMost(path, Limits.STUDY_BYTES);
            return read(
                    new StudySource(path.toString(), text, Map.of()),
                    path.toAbsolutePath().resolveSibling(""));
        } catch (IOException e) {
            throw new StudyException(path.toString(), 0, "", "cannot read the study: " + DataFiles.reason(e), "");
        }
    }

    /** Reads a study, and takes from a folder the data files that did not come with it. */
    @ApiStatus.Internal
    public static Study read(StudySource source, Path folder) {
        return read(
                source.content(),
                new ReadContext(source.fileName(), DataFiles.in(folder, source.files()), Edition.CURRENT, null));
    }

    /**
     * Opens a stored study with the meaning that it had when it was submitted.
     *
     * @param resolution what {@link #resolution} gave then, in which case the source needs no data files; empty for a study
     *     that release 0.1.0 stored
     */
    @ApiStatus.Internal
    public static Study reopen(StudySource source, byte[] resolution) {
        if (resolution.length == 0) {
            return read(source, Edition.FIRST, null);
        }
        try {
            Resolution stored = Resolution.decode(resolution);
            return read(source, stored.summary().edition(), stored);
        } catch (IOException | UncheckedIOException e) {
            throw new StudyException(
                    source.fileName(), 0, "", "the stored study is damaged, or needs a newer Trophic", "");
        }
    }

    private static Study read(StudySource source, Edition edition, @Nullable Resolution stored) {
        return read(
                source.content(), new ReadContext(source.fileName(), DataFiles.sent(source.files()), edition, stored));
    }

    private static Study read(byte[] text, ReadContext context) {
        StudyContent content = StudyReader.read(context, text);
        return new Study(
                new StudySource(context.file, text, context.files.all()),
                content,
                context.files.bytesBesideTable(),
                null);
    }

    /** What must be stored beside the source, for {@link #reopen}. */
    @ApiStatus.Internal
    public byte[] resolution() {
        return content.resolution();
    }

    /** The same scenarios with other outputs, for a closer look at single ones. The caller sees that they suit them. */
    public Study withOutputs(Set<Output> others) {
        return new Study(source, content.withOutputs(others), bytesBesideTable, origin());
    }

    /** For results that were stored, perhaps by an earlier release: they keep the {@link #origin} that they had then. */
    public Study withOrigin(String origin) {
        return new Study(source, content, bytesBesideTable, origin);
    }

    /** A stored study lacks the rows of its table. This one takes them from the given pages, by their numbers. */
    @ApiStatus.Internal
    public Study withPages(IntFunction<DataFrame> pages) {
        return design().sample() instanceof TableRows
                ? new Study(source, content.withPages(pages), bytesBesideTable, origin)
                : this;
    }

    /** How many scenarios a page of the table serves; 0 without a table. */
    @ApiStatus.Internal
    public long scenariosPerPage() {
        return design().sample() instanceof TableRows ? TableRows.PAGE_ROWS * design().scenariosPerPoint() : 0;
    }

    /** The size of the data files, without the table of the design. */
    @ApiStatus.Internal
    public long bytesBesideTable() {
        return bytesBesideTable;
    }

    public StudySource source() {
        return source;
    }

    public String name() {
        return content.name();
    }

    /** Empty if the study has none. */
    public String description() {
        return content.description();
    }

    public Sweep sweep() {
        return sweep;
    }

    @ApiStatus.Internal
    public Design design() {
        return content.design();
    }

    public long scenarioCount() {
        return design().size();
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
        return content.resultBytes();
    }

    /** Things that are no errors, but that the author should know. Those that start with {@link #WARNING} come first. */
    public List<String> notes() {
        return content.notes();
    }

    /** What a result can be traced to: the release, the study's fingerprint and its seed. */
    public String origin() {
        String known = origin;
        if (known == null) {
            known = traceOrigin();
            origin = known;
        }
        return known;
    }

    private String traceOrigin() {
        long[] seeds = setups.all().stream().mapToLong(Setup::seed).distinct().toArray();
        return "trophic-" + Version.current() + "/study-" + source.fingerprint().substring(0, 12) + "/seed-"
                + (seeds.length == 1 ? Long.toString(seeds[0]) : "swept");
    }

    /** In the order in which the study names them. */
    public Set<Output> outputs() {
        return outputs;
    }

    /** Those of an output's fields that the results have. A study may ask for just some, and a stored one lacks any that the output has gained since. */
    @ApiStatus.Internal
    public List<Field> fields(Output output) {
        return content.outputs().getOrDefault(output, output.fields());
    }

    public List<Plot> plots() {
        return content.plots();
    }

    @ApiStatus.Internal
    public Labelling labelling() {
        return content.labelling();
    }

    /** One for each structure that the scenarios have. */
    @ApiStatus.Internal
    public List<Setup> setups() {
        return setups.all();
    }

    /** Empty unless the species have names, and the same ones in every scenario. */
    public List<String> speciesNames() {
        return content.sharedNames(Dimension.SPECIES);
    }

    /** Those of all the species, patches or pairs of patches that any scenario has; empty if they have only numbers. */
    @ApiStatus.Internal
    public List<String> names(Dimension dimension) {
        return content.names(dimension);
    }

    @ApiStatus.Internal
    public Rosters rosters() {
        return content.rosters();
    }

    /** From an index in each of the field's dimensions in {@link #shape()}, to the entry in a scenario's results; -1 if it has none. */
    @ApiStatus.Internal
    public ToIntFunction<int[]> entries(Field field, long scenario) {
        return content.entries(field, structure(scenario));
    }

    /** None unless every scenario has the same. */
    @ApiStatus.Internal
    public Breakdowns sharedBreakdowns() {
        return content.sharedBreakdowns();
    }

    /** Scenarios count from 0. */
    public Scenario scenario(long scenario) {
        return new Scenario(setup(scenario), design().point(scenario), design().replicate(scenario));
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
        return setups.all().get(setups.indexOf(Objects.checkIndex(scenario, scenarioCount())));
    }

    public Shape shape(long scenario) {
        return content.shapes().get(setups.indexOf(scenario));
    }

    /** The smallest shape that holds every scenario's results. */
    public Shape shape() {
        return content.shape();
    }
}

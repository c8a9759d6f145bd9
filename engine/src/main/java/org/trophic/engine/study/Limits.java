package org.trophic.engine.study;

import org.jetbrains.annotations.ApiStatus;

/** What a study may ask for. Anything larger is refused when it is read. */
public final class Limits {
    public static final int STUDY_BYTES = 1 << 20;
    /** All the data files of a study together. */
    public static final int DATA_BYTES = 32 << 20;
    /** The table of a design, beside the other data files. */
    @ApiStatus.Internal
    public static final int TABLE_BYTES = 96 << 20;

    @ApiStatus.Internal
    public static final int TABLE_CELLS = 9_000_000;

    @ApiStatus.Internal
    public static final int VARIABLES = 64;

    /** No encoded batch of a study within the other limits is larger. */
    public static final int BATCH_BYTES = 192 << 20;

    @ApiStatus.Internal
    public static final int POPULATIONS = 2_000;

    /** Species times patches, over all the scenarios of a sweep that differ in them. */
    @ApiStatus.Internal
    public static final int NAMED_POPULATIONS = 4_000_000;

    @ApiStatus.Internal
    public static final int SCENARIOS = 100_000_000;

    @ApiStatus.Internal
    public static final int NUMBERS_PER_SCENARIO = 13_000_000;

    @ApiStatus.Internal
    public static final long RESULT_BYTES = 64L << 30;

    @ApiStatus.Internal
    public static final int DEPTH = 20;

    /** Cells in one data file: the largest matrix with its names, and some room. */
    @ApiStatus.Internal
    public static final int CELLS = 4_200_000;

    @ApiStatus.Internal
    public static final long UNPACKED_WORKBOOK_BYTES = 256L << 20;
    /** Values in a study once its aliases are expanded. */
    @ApiStatus.Internal
    public static final int VALUES = 1_000_000;
    /** Combinations of the variables that change a scenario's structure; each is read and checked in advance. */
    @ApiStatus.Internal
    public static final int SETUPS = 10_000;
    /** Numbers held by all those combinations together. */
    @ApiStatus.Internal
    public static final long SETUP_NUMBERS = 10_000_000;

    private Limits() {}
}

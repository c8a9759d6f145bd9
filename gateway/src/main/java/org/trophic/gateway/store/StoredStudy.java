package org.trophic.gateway.store;

import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.study.StudySource;

/**
 * What it takes to open a sweep's study again.
 *
 * @param source without its data files, if the resolution stands in for them
 * @param resolution empty if release 0.1.0 stored the sweep
 * @param scenariosPerPage 0 unless it has a table
 */
@ApiStatus.Internal
public record StoredStudy(StudySource source, byte[] resolution, long scenariosPerPage) {}

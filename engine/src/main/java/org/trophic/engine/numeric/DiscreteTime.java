package org.trophic.engine.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** Recognises the matrix of a model in steps, such as the B of a MAR(1) model, that was given for a Jacobian. */
@ApiStatus.Internal
public final class DiscreteTime {
    public static final String ADVICE =
            "it looks like a discrete-time matrix, such as the B of a MAR(1) model, since all its eigenvalues lie"
                    + " within the unit circle. Trophic needs rates in continuous time: give its matrix logarithm over the time step";

    private DiscreteTime() {}

    /** A positive trace makes rates unstable, while steps with these eigenvalues are stable. */
    public static boolean fits(SparseMatrix matrix) {
        if (!(Arrays.stream(matrix.diagonal()).sum() > 0)) {
            return false;
        }
        Spectrum spectrum = DenseAlgebra.forSpectrum(matrix.size()).eigenvalues(matrix.dense());
        return IntStream.range(0, matrix.size())
                .allMatch(i -> Math.hypot(spectrum.real()[i], spectrum.imaginary()[i]) < 1);
    }
}

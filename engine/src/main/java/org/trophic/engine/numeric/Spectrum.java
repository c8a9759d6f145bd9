package org.trophic.engine.numeric;

/** A matrix's eigenvalues, in no particular order. */
public record Spectrum(double[] real, double[] imaginary) {
    /** The index of an eigenvalue with the largest real part. */
    public int dominant() {
        int dominant = 0;
        for (int i = 1; i < real.length; i++) {
            if (real[i] > real[dominant] || Double.isNaN(real[i])) {
                dominant = i;
            }
        }
        return dominant;
    }

    public double largestRealPart() {
        return real[dominant()];
    }
}

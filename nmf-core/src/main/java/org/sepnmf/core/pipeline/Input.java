package org.sepnmf.core.pipeline;

import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.sweep.Survey;

/** A matrix's columns, with what the first pass learnt of them. */
record Input(ColumnSource source, Survey survey) {
    static Input of(ColumnSource source, long seed) {
        return new Input(source, Survey.of(source, seed));
    }

    /** Reads the sample that the noise is judged on. */
    Sampled sampled() {
        return new Sampled(source, survey, Sample.of(source, survey));
    }

    /** The same with that sample. */
    record Sampled(ColumnSource source, Survey survey, Sample sample) {}
}

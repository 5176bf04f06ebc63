package org.sepnmf.core.pipeline;

import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.estimate.RankEstimator;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.NoiseStage;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.sweep.Survey;

/** A matrix's columns, with what the first pass learnt of them and the sample that the noise is judged on. */
record Surveyed(ColumnSource source, Survey survey, Sample sample) {
    static Surveyed of(ColumnSource source, Run run) {
        Survey survey = Survey.of(source, run.options().seed());
        return new Surveyed(source, survey, Sample.of(source, survey));
    }

    NoiseModel noiseModel(int rank, int directions, boolean setsAside, Run run) {
        return new NoiseStage(source, sample, setsAside, run.options().seed()).forRank(rank, directions);
    }

    RankProfile profile(Problem problem, int limit, Run run) {
        return RankEstimator.profile(source, survey, sample, limit, problem.outliers() != Outliers.OFF, run);
    }
}

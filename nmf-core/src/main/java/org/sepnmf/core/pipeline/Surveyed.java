package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Optional;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.estimate.RankEstimator;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.NoiseStage;
import org.sepnmf.core.noise.RowExtension;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.RowSample;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.sweep.Survey;

/**
 * A matrix's columns, with what the first pass learnt of them.
 *
 * @param standIn what its noise and its rank are judged on
 */
record Surveyed(ColumnSource source, Survey survey, StandIn standIn) {
    /**
     * The matrix itself or, if it is tall, a sample of its rows.
     *
     * @param rows present if it is that
     * @param sample of its columns
     */
    record StandIn(Optional<RowSample> rows, ColumnSource source, Survey survey, Sample sample) {
        /** Columns of the matrix, which have this length, in these rows. */
        List<Column> of(int length, List<Column> columns) {
            return rows.map(sampled -> sampled.columns(length, columns)).orElse(columns);
        }
    }

    static Surveyed of(ColumnSource source, Run run) {
        return of(source, Survey.of(source, run.options().seed()), run);
    }

    static Surveyed of(ColumnSource source, Survey survey, Run run) {
        long seed = run.options().seed();
        Optional<RowSample> rows = survey.isTall() ? Optional.of(RowSample.of(source, seed)) : Optional.empty();
        ColumnSource thin = rows.map(source::mapped).orElse(source);
        Survey ofThin = rows.isPresent() ? Survey.of(thin, seed) : survey;
        return new Surveyed(source, survey, new StandIn(rows, thin, ofThin, Sample.of(thin, ofThin)));
    }

    /** A sample of the columns, with all their rows. Of a tall matrix it is read anew, and is large. */
    Sample wholeSample() {
        return standIn.rows.isEmpty() ? standIn.sample : Sample.of(source, survey);
    }

    /** Enough columns to show the noise level, with all their rows. */
    ColumnSource typical(Run run) {
        return standIn.rows.isEmpty() ? new HeldColumns(source.rows(), survey.sample(), run.workers()) : source;
    }

    NoiseModel noiseModel(int rank, int directions, boolean setsAside, Run run) {
        NoiseModel model = new NoiseStage(
                        standIn.source, standIn.sample, setsAside, run.options().seed())
                .forRank(rank, directions);
        return standIn.rows
                .map(rows -> new RowExtension(model, rows, source.rows())
                        .over(source, Column.indices(standIn.survey.sample())))
                .orElse(model);
    }

    RankProfile profile(Problem problem, int limit, Run run) {
        return RankEstimator.profile(
                standIn.source, standIn.survey, standIn.sample, limit, problem.outliers() != Outliers.OFF, run);
    }
}

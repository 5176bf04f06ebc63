package org.sepnmf.core.pipeline;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.api.Progress;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Status;
import org.sepnmf.core.sweep.Column;

/**
 * What the pipeline found: all of a {@link org.sepnmf.api.Factorization} that does not grow with the number of columns.
 *
 * @param components W, in the ascending order of the columns that they stand for
 * @param unit the largest ℓ1 norm of a column
 * @param documentShares one row for each document, if topics were asked for
 */
public record Answer(
        Status status,
        List<Column> components,
        double unit,
        List<Double> weights,
        List<Integer> outliers,
        OptionalDouble noise,
        Optional<NoiseReport> noiseReport,
        Optional<RankProfile> rankProfile,
        Optional<Certificate> certificate,
        Optional<String> backend,
        Optional<double[][]> documentShares,
        List<Progress> rounds,
        Duration solveTime,
        List<String> warnings,
        Map<String, String> provenance) {
    public List<Integer> columns() {
        return components.stream().map(Column::index).toList();
    }
}

package org.sepnmf.core.pipeline;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Component;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.api.Progress;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.topics.DocumentShares;
import org.sepnmf.core.verify.Claim;

/** What the pipeline found: all of a {@link Factorization} but W and H as matrices. */
public final class Answer {
    private final FoundComponents finding;
    private final Optional<Completion> completion;
    private final Status status;
    private final StopReason stopReason;
    private final List<Progress> rounds;
    private final List<Diagnostic> diagnostics;
    private final Map<String, String> provenance;

    Answer(FoundComponents finding, Optional<Completion> completion, Map<String, String> provenance, Run run) {
        this.finding = finding;
        this.completion = completion;
        this.provenance = provenance;
        // A stop that cut any stage short may have changed the columns, whatever the search had proven.
        Optional<Extraction> standing = finding.extraction().filter(found -> !found.hasAnswer() || !run.wasStopped());
        status = standing.map(Extraction::status).orElse(Status.LIMIT);
        stopReason = standing.map(Extraction::reason).or(run::stopReason).orElseThrow();
        rounds = run.rounds();
        diagnostics = run.diagnostics();
    }

    public Status status() {
        return status;
    }

    public StopReason stopReason() {
        return stopReason;
    }

    /** The columns of W, in the ascending order of the columns that they stand for. */
    public List<Column> w() {
        return finding.choice().columns();
    }

    public List<Integer> columns() {
        return w().stream().map(Column::index).toList();
    }

    public boolean refined() {
        return finding.refined();
    }

    public List<Integer> outliers() {
        return finding.outliers();
    }

    public OptionalDouble relativeError() {
        return fit().stream().mapToDouble(Fit::relativeError).findAny();
    }

    public List<Component> components() {
        return completion.map(Completion::components).orElse(List.of());
    }

    public OptionalDouble noise() {
        return finding.plan().map(SearchPlan::noise).orElse(OptionalDouble.empty());
    }

    public Optional<NoiseReport> noiseReport() {
        return finding.noiseReport();
    }

    public Optional<RankProfile> rankProfile() {
        return finding.profile();
    }

    public Optional<Certificate> certificate() {
        return finding.extraction().flatMap(Extraction::outcome);
    }

    public Optional<String> backend() {
        return finding.extraction().flatMap(Extraction::backend);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public Map<String, String> provenance() {
        return provenance;
    }

    List<Double> weights() {
        return certificate().isPresent()
                ? Arrays.stream(finding.choice().weights()).boxed().toList()
                : List.of();
    }

    Optional<Fit> fit() {
        return completion.map(Completion::fit);
    }

    Optional<DocumentShares> documentShares() {
        return completion.flatMap(Completion::documentShares);
    }

    Optional<Claim> claim() {
        return finding.claim();
    }

    List<Progress> rounds() {
        return rounds;
    }

    Duration solveTime() {
        return finding.extraction().map(Extraction::time).orElse(Duration.ZERO);
    }
}

package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Component;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.diagnose.Evidence;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.noise.Whitener;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.select.Choice;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.core.topics.DocumentShares;

/** What the stages of one run have found so far. A stop leaves the later parts as they begin. */
final class Findings {
    @Nullable
    Surveyed input;

    @Nullable
    Whitener whitener;

    @Nullable
    RankProfile profile;

    @Nullable
    SearchSpace space;

    @Nullable
    Extraction extraction;

    @Nullable
    Proposal proposal;

    @Nullable
    Fit fit;

    @Nullable
    DocumentShares documentShares;

    @Nullable
    Evidence evidence;

    /** Given, or estimated; empty while it is unknown. */
    OptionalInt rank;

    Choice choice = Choice.NONE;

    /** The component that each known spectrum is. */
    List<Integer> known = List.of();

    Findings(Problem problem) {
        rank = problem.rank();
    }

    void estimated(RankProfile estimate) {
        profile = estimate;
        rank = OptionalInt.of(estimate.suggestion());
    }

    Optional<Whitened> whitened() {
        return Optional.ofNullable(whitener).flatMap(Whitener::used);
    }

    Optional<ColumnMap> map() {
        return Optional.ofNullable(space).flatMap(SearchSpace::map);
    }

    Optional<NoiseReport> noiseReport() {
        return whitened()
                .map(Whitened::discounts)
                .map(all -> map().orElse(null) instanceof Whitening searched ? all.searchedIn(searched.rows()) : all);
    }

    List<Component> components() {
        return IntStream.range(0, choice.columns().size())
                .mapToObj(k -> new Component(
                        choice.columns().get(k).index(),
                        Objects.requireNonNull(fit).pureCounts()[k],
                        Stream.ofNullable(evidence)
                                .mapToDouble(found -> Math.toDegrees(found.uncertainties()[k]))
                                .filter(Double::isFinite)
                                .findAny()))
                .toList();
    }
}

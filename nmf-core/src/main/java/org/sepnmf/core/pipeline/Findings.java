package org.sepnmf.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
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
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Choice;
import org.sepnmf.core.select.Holding;
import org.sepnmf.core.select.Known;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.core.topics.DocumentShares;
import org.sepnmf.core.widen.Outline;
import org.sepnmf.linalg.Pairing;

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

    @Nullable
    Outline outline;

    @Nullable
    Sides sides;

    /** How many components are sought in the data; empty while that is unknown. */
    OptionalInt rank;

    Choice choice = Choice.NONE;

    /** What the other side gave; failing that, the columns that an open cone was widened from. */
    Choice alternative = Choice.NONE;

    List<OptionalDouble> ambiguities = List.of();
    final Known knownSpectra;

    /** The rank that was given, without shade. */
    private final OptionalInt asked;

    /** The component that each known spectrum is. */
    List<Integer> known = List.of();

    Findings(Problem problem) {
        knownSpectra = Known.of(problem);
        asked = problem.rank().stream()
                .map(given -> given - knownSpectra.shades())
                .findAny();
        rank = asked;
    }

    void estimated(RankProfile estimate) {
        profile = estimate;
        rank = OptionalInt.of(estimate.suggestion());
    }

    /** A known spectrum may be absent. Where the data clearly has fewer components than the rank, no more are sought. */
    void allowForAbsent(RankProfile estimate) {
        int given = asked.orElseThrow();
        if (estimate.confidence() == RankProfile.Confidence.HIGH && estimate.suggestion() < given) {
            rank = OptionalInt.of(
                    Math.max(estimate.suggestion(), given - knownSpectra.lit().size()));
        }
    }

    /** Takes these components, with the known spectra among them, in the order of their columns. */
    void settle(Choice components, Run run) {
        if (input != null && !components.columns().isEmpty()) {
            boolean open = components.refined() && outline != null && outline.open() && !rowsArePure();
            Panel sample = Panel.of(input.source().rows(), input.survey().sample());
            Choice held = new Holding(knownSpectra, sample, rowWeights(), run).among(components, asked, open);
            choice = held.ascending();
            Map<Integer, Integer> places = Column.positions(choice.columns());
            List<Column> first =
                    held.columns().subList(0, knownSpectra.spectra().size());
            known = first.stream().map(column -> places.get(column.index())).toList();
        }
    }

    /** For each component, the alternative's that is most like it, or itself if it is known; or none. */
    List<Column> alternativeW() {
        List<Column> w = choice.columns();
        List<Column> other = alternative.columns();
        if (other.isEmpty()) {
            return List.of();
        }
        int[] places = Pairing.byCosine(Column.units(w), Column.units(other), other.size());
        return IntStream.range(0, w.size())
                .mapToObj(k -> known.contains(k) || places[k] < 0 ? w.get(k) : other.get(places[k]))
                .toList();
    }

    /** How far towards the alternative the truth may lie; empty if nothing shows whether the components are pure. */
    OptionalDouble doubt() {
        if (sides != null) {
            return OptionalDouble.of(sides.doubt());
        }
        boolean judged = outline != null && (outline.showsPurity() || (choice.refined() && !outline.holds()));
        return judged ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    boolean rowsArePure() {
        return sides != null && sides.rowsArePure();
    }

    /** Whether each component is a mean of columns, or one of them. */
    boolean restsOnColumns() {
        return !rowsArePure() && (outline == null || outline.holds() || !choice.refined());
    }

    /**
     * What each row counts for in the amounts; empty with no noise model. A row's misfit is not all noise, so only a noisy
     * row counts for less than the median row.
     */
    double[] rowWeights() {
        return sides != null && sides.rowsArePure()
                ? sides.rowWeights()
                : whitened().map(Whitened::model).stream()
                        .flatMapToDouble(model -> Arrays.stream(model.frame().rowFactors())
                                .map(factor -> Math.max(factor, Math.min(1, model.tuning().noisyRow * factor))))
                        .toArray();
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
                                .filter(angle -> Double.isFinite(angle) && !known.contains(k))
                                .findAny()))
                .toList();
    }
}

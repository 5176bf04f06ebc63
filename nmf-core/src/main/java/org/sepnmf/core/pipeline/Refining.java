package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Problem;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.fit.Scaling;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Choice;
import org.sepnmf.core.select.Refinement;
import org.sepnmf.core.select.TypicalSelection;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.core.widen.Outline;
import org.sepnmf.core.widen.Widening;

/** From the selected columns to the best estimate of W. */
record Refining(Problem problem, Findings found, Surveyed input, TypicalSelection typical, Backends backends, Run run) {

    /** Widens the cone, restores all rows, and takes the purer side. A stop keeps what was reached. */
    void refine(Refinement selected) {
        Choice columns = found.choice;
        if (problem.topics() && problem.pureSide().isEmpty()) {
            found.choice = typical.restored(columns, selected);
            return;
        }
        Widening widening = Widening.of(selected, outline(selected));
        Outline outline = widening.outline();
        found.outline = outline;
        if (outline.holds()) {
            found.choice = typical.restored(columns, selected);
        } else {
            run.record("widening", outline.open() ? "least squares" : "least volume");
            Refinement wide = widening.refinement();
            found.choice = closed(typical.restored(typical.standingFor(wide.components()), wide));
            found.alternative = outline.open() ? columns : Choice.NONE;
        }
        Sides.of(this, columns.signals(), outline).ifPresent(this::takePurer);
    }

    private Outline outline(Refinement selected) {
        return Outline.of(
                selected,
                typical.whitened().model(),
                input.survey().count() < input.source().rows());
    }

    private void takePurer(Sides sides) {
        List<Column> spectra = sides.spectra();
        Choice standing = typical.standingFor(typical.whitened().whitening().directionsOf(spectra));
        Choice ofRows = closed(standing.refinedTo(spectra));
        found.alternative = sides.rowsArePure() ? found.choice : ofRows;
        found.choice = sides.rowsArePure() ? ofRows : found.choice;
        found.sides = sides;
    }

    /** Without refinement, says if it would take the rows. */
    void warnOfPureRows(Refinement selected) {
        Outline outline = outline(selected);
        found.outline = outline;
        boolean suspect = !outline.holds() || outline.distinct() < Integer.MAX_VALUE;
        Optional<Sides> sides = suspect ? Sides.of(this, found.choice.signals(), outline) : Optional.empty();
        if (sides.isPresent() && sides.get().rowsArePure()) {
            run.warn(
                    Diagnostic.Code.PURE_ROWS,
                    "The rows look purer than the columns, so the selected columns are probably mixtures. Use --refine, which finds the components from pure rows too.");
        }
    }

    /** No column gives the size of these components, so each gets that at which the amounts sum most nearly to one. */
    private Choice closed(Choice choice) {
        List<Column> w = choice.columns();
        int rows = input.source().rows();
        double[] rowFactors = typical.whitened().model().frame().rowFactors();
        Fitter fitter = new Fitter(w, rows, Fitter.Limit.NONE, false, rowFactors);
        Panel sample = Panel.of(rows, input.survey().sample());
        double[] scales = Scaling.closure(fitter, sample, run.tuning()).factors();
        return choice.refinedTo(IntStream.range(0, scales.length)
                .mapToObj(
                        k -> Column.of(k, w.get(k).norm() / scales[k], w.get(k).unit()))
                .toList());
    }
}

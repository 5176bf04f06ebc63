package org.sepnmf.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.sepnmf.linalg.Dense;

/** From the selected columns to the best estimate of W. */
record Refining(Problem problem, Findings found, Surveyed input, TypicalSelection typical, Backends backends, Run run) {

    /** Widens the cone, restores all rows, and takes the purer side. A stop keeps what was reached. */
    void refine(Refinement selected) {
        Choice columns = found.choice;
        if (problem.topics() && problem.pureSide().isEmpty()) {
            found.choice = typical.restored(columns, selected);
            return;
        }
        Outline outline = outline(selected);
        if (outline.holds()) {
            found.choice = typical.restored(columns, selected);
        } else {
            Widening wide = Widening.of(selected, outline);
            outline = wide.outline();
            found.outline = outline;
            run.record("widening", outline.open() ? "least squares" : "least volume");
            found.choice = closed(
                    typical.restored(typical.standingFor(wide.refinement().components()), wide.refinement()));
            found.alternative = outline.open() ? columns : Choice.NONE;
        }
        Sides.of(this, columns.signals(), outline).ifPresent(this::takePurer);
    }

    private Outline outline(Refinement selected) {
        boolean few = input.survey().count() < input.source().rows();
        found.outline = Outline.of(selected, typical.whitened().model(), few);
        return found.outline;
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
        // Shade can only dim a column, so under it the components must reach the brightest.
        double reach = 1;
        if (found.knownSpectra.shades() > 0) {
            for (Fitter.Fitted fit : fitter.fit(sample)) {
                double[] amounts = Arrays.copyOf(fitter.amounts(fit), scales.length);
                reach = Math.max(reach, Dense.dot(Dense.padded(scales), Dense.padded(amounts)));
            }
        }
        List<Column> sized = new ArrayList<>();
        for (int k = 0; k < scales.length; k++) {
            sized.add(Column.of(k, reach * w.get(k).norm() / scales[k], w.get(k).unit()));
        }
        return choice.refinedTo(sized);
    }
}

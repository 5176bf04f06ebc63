package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Problem;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.fit.Scaling;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Choice;
import org.sepnmf.core.select.Refinement;
import org.sepnmf.core.select.TypicalSelection;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.core.widen.Outline;
import org.sepnmf.core.widen.Widening;

/** From the selected columns to the best estimate of W. */
record Refining(Problem problem, Findings found, Surveyed input, TypicalSelection typical, Backends backends, Run run) {

    /** Refines, widens, holds the known spectra, and takes the purer side. A stop keeps what was reached. */
    void refine(Candidates proposed, ColumnSource searched) {
        Refinement selected = typical.refinement(found.choice);
        Refinement refinement = selected;

        if (!problem.topics() || problem.pureSide().isPresent()) {
            Widening widening = Widening.of(selected, typical.whitened().model());
            found.outline = widening.outline();
            refinement = widening.refinement();
        }
        refinement = typical.holding(
                found.knownSpectra.lit(),
                refinement,
                found.outline != null && found.outline.open(),
                found.rank.orElse(0));
        double[][] signals = found.choice.signals();
        Choice standing = refinement.equals(selected)
                ? found.choice
                : typical.standingFor(refinement.components(), proposed, searched);
        found.choice = typical.restored(standing, refinement);
        if (found.outline == null) {
            return;
        }
        found.choice = found.outline.holds() ? found.choice : closed(found.choice);
        Sides.of(problem, input, typical.whitened(), signals, found.outline, backends, run)
                .ifPresent(sides -> {
                    List<Column> ofRows = sides.spectra();
                    Choice other = closed(typical.standingFor(typical.whiten(ofRows), proposed, searched)
                            .refinedTo(ofRows));
                    found.alternative = sides.rowsArePure() ? found.choice : other;
                    found.choice = sides.rowsArePure() ? other : found.choice;
                    found.sides = sides;
                });
    }

    /** Without refinement, says if it would take the rows. */
    void warnOfPureRows() {
        Outline outline =
                Outline.of(typical.refinement(found.choice), typical.whitened().model());
        boolean suspect =
                !outline.holds() || input.survey().count() < input.source().rows();
        if (suspect
                && Sides.of(problem, input, typical.whitened(), found.choice.signals(), outline, backends, run)
                        .filter(Sides::rowsArePure)
                        .isPresent()) {
            run.warn(
                    Diagnostic.Code.PURE_ROWS,
                    "The rows look purer than the columns, so the selected columns are probably mixtures. Use --refine, which finds the components from pure rows too.");
        }
    }

    /** No column gives the size of these components, so each gets that at which the amounts sum most nearly to one. */
    private Choice closed(Choice choice) {
        List<Column> w = choice.columns();
        int rows = input.source().rows();
        Fitter fitter = new Fitter(
                w,
                rows,
                Fitter.Limit.NONE,
                false,
                typical.whitened().model().frame().rowFactors());
        double[] scales = Scaling.closure(
                        w, fitter.fit(Panel.of(rows, input.survey().sample())), run.tuning())
                .factors();
        return choice.refinedTo(IntStream.range(0, w.size())
                .mapToObj(
                        k -> Column.of(-1, w.get(k).norm() / scales[k], w.get(k).unit()))
                .toList());
    }
}

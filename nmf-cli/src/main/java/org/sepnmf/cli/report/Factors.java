package org.sepnmf.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Amounts;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.PureSide;
import org.sepnmf.cli.result.ComponentWording;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.result.Terms;
import org.sepnmf.io.CleanData;

/**
 * W and H as a report draws them, whether they were found or W was given.
 *
 * @param w on the rows of {@code data.matrix()}
 * @param alternative W as another way of finding it gives it
 * @param names of the components
 * @param origin what a curve of W is, to end a sentence
 * @param picks the column that was chosen for each; none if W was given
 * @param caveat a sentence on the residuals, or empty
 */
public record Factors(
        CleanData data,
        Matrix w,
        Optional<Matrix> alternative,
        Amounts amounts,
        Matrix residuals,
        List<String> names,
        String origin,
        List<Integer> picks,
        List<Integer> outliers,
        String caveat) {
    static Factors of(RunRecord run, Terms terms) {
        Factorization answer = run.answer();
        List<String> matches = run.isNamed() ? run.names() : List.of();
        List<String> names = IntStream.range(0, answer.rank())
                .mapToObj(k -> matches.isEmpty()
                        ? terms.column() + " " + answer.columns().get(k)
                        : matches.get(k))
                .toList();
        boolean noisy = run.warnings().stream().anyMatch(warning -> warning.code() == Diagnostic.Code.NOISY_ROWS);
        return new Factors(
                run.data(),
                answer.w(),
                answer.alternative(),
                answer,
                answer.residuals(),
                names,
                answer.refined()
                        ? (answer.known().isEmpty() ? "" : "a known spectrum as it was given, or ")
                                + (answer.pureSide() == PureSide.ROWS
                                        ? "fitted to the amounts that the "
                                                + ComponentWording.pureRow(
                                                        run.data().dataset()) + "s show"
                                        : "a fit to the " + terms.column() + "s that are nearly pure in it")
                        : "the " + terms.column() + " that was chosen for it",
                answer.columns(),
                answer.outliers(),
                noisy
                        ? " Here the noisy " + terms.row()
                                + "s make most of it and may hide that, so go by the warnings above."
                        : "");
    }
}

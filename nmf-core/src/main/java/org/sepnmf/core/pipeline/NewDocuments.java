package org.sepnmf.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Basis;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Scales;
import org.sepnmf.api.Topics;
import org.sepnmf.api.Unmixed;
import org.sepnmf.core.prepare.TfIdf;
import org.sepnmf.linalg.Dense;

/** The shares of known topics in documents, weighted as those of the fitted corpus were. */
public final class NewDocuments {
    private NewDocuments() {}

    public static Unmixed of(Topics topics, Matrix counts, int threads) {
        Matrix byWord = topics.byWord();
        if (counts.columns() != byWord.rows()) {
            throw new InvalidInputException("The documents have " + counts.columns() + " words, and the topics "
                    + byWord.rows() + ". Give documents × words, with the same vocabulary.");
        }
        // A topic that no document was given to has no words.
        int[] live = IntStream.range(0, byWord.columns())
                .filter(k -> Arrays.stream(byWord.column(k)).anyMatch(value -> value > 0))
                .toArray();
        double[][] lively =
                IntStream.of(live).mapToObj(k -> Dense.padded(byWord.column(k))).toArray(double[][]::new);
        Matrix units = Matrix.ofColumns(Dense.unpadded(Dense.directions(lively), byWord.rows()));
        Unmixed fitted = new Unmixing(Basis.of(units))
                .of(TfIdf.of(counts, topics.idf(), topics.damped()).transposed(), Optional.empty(), threads);
        double[][] shares = new double[counts.rows()][byWord.columns()];
        for (int document = 0; document < shares.length; document++) {
            double[] fractions = fitted.fractions().column(document);
            for (int k = 0; k < live.length; k++) {
                shares[document][live[k]] = fractions[k];
            }
        }
        double[] means = new double[byWord.columns()];
        IntStream.range(0, live.length)
                .forEach(k -> means[live[k]] = fitted.meanFractions().get(k));
        return new Unmixing.Solved(
                Matrix.ofColumns(shares),
                fitted.residuals(),
                fitted.relativeError(),
                Scales.units(means.length),
                List.of(),
                Arrays.stream(means).boxed().toList(),
                List.of(),
                fitted.diagnostics());
    }
}

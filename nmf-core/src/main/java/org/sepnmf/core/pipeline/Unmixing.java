package org.sepnmf.core.pipeline;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.PurePoint;
import org.sepnmf.api.Scales;
import org.sepnmf.api.Unmixed;
import org.sepnmf.core.fit.Abundances;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.fit.ForcedSum;
import org.sepnmf.core.fit.Scaling;
import org.sepnmf.core.prepare.TfIdf;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Workers;

/** Fits columns on a basis: a whole matrix on this machine, or one column at a time on a cluster. */
public final class Unmixing implements Serializable {
    private static final long serialVersionUID = 1L;

    /** An error is far worse if it is this many times the old, or if so many times less is explained. */
    private static final double FAR = 2;

    /** Below this, an error is no concern however much it has grown. */
    private static final double SLIGHT = 0.01;

    private static final String NO_LENGTHS = "This tf-idf basis lacks the fitted documents' lengths, so a column's"
            + " amounts depend on which other columns are given. Fit again to get a basis that has them.";

    private final Basis basis;
    private final int[] unusedRows;
    private final Fitter fitter;

    record Solved(
            Matrix h,
            Matrix residuals,
            double relativeError,
            Scales scales,
            List<Integer> parts,
            List<Double> meanFractions,
            List<List<PurePoint>> pureColumns,
            List<Diagnostic> diagnostics)
            implements Unmixed {}

    public Unmixing(Basis basis) {
        this.basis = basis;
        Set<Integer> used = Set.copyOf(basis.rowsInUse());
        unusedRows = IntStream.range(0, basis.rows())
                .filter(row -> !used.contains(row))
                .toArray();
        Matrix w = inUse(basis.w());
        List<Column> components = IntStream.range(0, basis.rank())
                .mapToObj(k -> Column.of(k, 1, w.column(k)))
                .toList();
        double[] weights = basis.rowWeights()
                .map(given -> inUse(Matrix.ofColumns(given)).column(0))
                .orElse(new double[0]);
        fitter = new Fitter(components, w.rows(), Fitter.Limit.of(basis.sumToOne()), false, weights);
    }

    /** The r abundances of a column and then its residual. */
    public double[] fit(double[] column) {
        Block single = new Block(column.length, 1).read(inUse(Matrix.ofColumns(column)), 0, 1);
        return single.size() == 0
                ? new double[fitter.rank() + 1]
                : fitter.amounts(fitter.fit(single.panel()).get(0));
    }

    public Unmixed of(Matrix data, Optional<Compositions> compositions, int threads) {
        if (data.rows() != basis.rows()) {
            throw new InvalidInputException("The matrix has " + data.rows() + " rows, and the basis " + basis.rows()
                    + ". Give columns over the same rows.");
        }
        Matrix matrix = inUse(basis.documentLengths()
                .<Matrix>map(lengths -> TfIdf.of(data, TfIdf.idf(data), false, lengths))
                .orElseGet(() -> basis.tfIdf() ? TfIdf.of(data) : data));
        List<Diagnostic> warnings = new ArrayList<>();
        Fit fit;
        try (Workers workers = new Workers(threads)) {
            ColumnSource source = new MatrixColumns(matrix, workers);
            List<Integer> all = IntStream.range(0, basis.rank()).boxed().toList();
            Scaling scaling = Scaling.of(basis.scales(), compositions, all, fitter, source, warnings::add);
            double unit =
                    fitter.components().stream().mapToDouble(Column::norm).max().orElseThrow();
            fit = Fit.over(source, fitter, null, scaling, unit);
            if (basis.sumToOne()) {
                Panel some = source.gather(Order.spread(matrix.columns(), Block.capacity(matrix.rows())));
                ForcedSum.warning(fitter, some).ifPresent(warnings::add);
            }
        }
        // A word that is in every document is weighted to zero. Its amounts are zero, in a batch of its own too.
        if (Double.isNaN(fit.relativeError()) && basis.documentLengths().isEmpty()) {
            throw new InvalidInputException(
                    "Every column is zero in the rows of the basis, so there is nothing to fit. Check the input.");
        }
        Abundances abundances = new Abundances(matrix, fit, threads);
        double error = Double.isNaN(fit.relativeError()) ? 0 : fit.relativeError();
        warn(error, warnings);
        return new Solved(
                abundances.h(),
                abundances.residuals(),
                error,
                fit.scaling().scales(),
                fit.scaling().parts(),
                fit.meanFractions(),
                fit.pureColumns(),
                List.copyOf(warnings));
    }

    private void warn(double error, List<Diagnostic> warnings) {
        basis.relativeError().ifPresent(old -> {
            if (error > Math.max(SLIGHT, FAR * old) || FAR * (1 - error * error) < 1 - old * old) {
                String message = String.format(
                        Locale.ROOT,
                        "This data fits far worse than the data that the components came from: the error is %.3g%%, and was %.3g%%. It may hold another component, or more noise, or be in other units.",
                        100 * error,
                        100 * old);
                warnings.add(new Diagnostic(Diagnostic.Code.POOR_FIT, message));
            }
        });
        if (basis.tfIdf() && basis.documentLengths().isEmpty()) {
            warnings.add(new Diagnostic(Diagnostic.Code.INPUT_GUESSED, NO_LENGTHS));
        }
        int rows = basis.rows() - unusedRows.length;
        if (basis.rank() > rows) {
            warnings.add(new Diagnostic(
                    Diagnostic.Code.SURPLUS_COMPONENT,
                    "There are " + basis.rank() + " components in only " + rows
                            + " rows, so other amounts may fit as well. Give fewer components."));
        }
    }

    /** With zeros in the other rows, which then have no part in any fit. */
    private Matrix inUse(Matrix matrix) {
        return unusedRows.length == 0 ? matrix : new Zeroed(matrix, unusedRows);
    }

    private record Zeroed(Matrix source, int[] zeroRows) implements Matrix {
        @Override
        public int rows() {
            return source.rows();
        }

        @Override
        public int columns() {
            return source.columns();
        }

        @Override
        public void readColumns(int first, int count, double[][] target) {
            source.readColumns(first, count, target);
            for (int k = 0; k < count; k++) {
                for (int row : zeroRows) {
                    target[k][row] = 0;
                }
            }
        }
    }
}

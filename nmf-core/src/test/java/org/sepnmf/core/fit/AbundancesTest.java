package org.sepnmf.core.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Matrix;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.linalg.Workers;

class AbundancesTest {
    @Test
    void fittedOnDemandTheyEqualTheStoredOnes() {
        Random random = new Random(1);
        double[][] columns = new double[900][];
        Arrays.setAll(
                columns, j -> j % 7 == 6 ? new double[5] : random.doubles(5).toArray());
        Matrix matrix = Matrix.ofColumns(columns);
        try (Workers workers = new Workers(2)) {
            ColumnSource source = new MatrixColumns(matrix, workers);
            // H is kept only for a matrix on this machine.
            ColumnSource elsewhere = new HeldColumns(
                    5,
                    source.fetch(IntStream.range(0, 900).filter(j -> j % 7 != 6).toArray()),
                    workers);
            Fitter fitter = new Fitter(source.fetch(0, 1, 2), 5);
            Abundances stored = new Abundances(matrix, Fit.over(source, fitter, 5), 1);
            Abundances lazy = new Abundances(matrix, Fit.over(elsewhere, fitter, 5), 2);
            double[][] expected = new double[800][3];
            double[][] actual = new double[800][3];
            stored.h().readColumns(50, 800, expected);
            lazy.h().readColumns(50, 800, actual);
            assertArrayEquals(expected, actual);
            assertArrayEquals(new double[] {0, 1, 0}, lazy.h().column(1), 1e-9);
            assertEquals(stored.residuals().get(0, 899), lazy.residuals().get(0, 899));
            assertEquals(
                    Fit.over(source, fitter, 5).relativeError(),
                    Fit.over(elsewhere, fitter, 5).relativeError(),
                    1e-15);
        }
    }
}

package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Proof;
import org.sepnmf.api.Status;
import org.sepnmf.api.Verification;
import org.sepnmf.io.ReadOptions;
import org.sepnmf.lab.generate.DataModel;
import org.sepnmf.lab.generate.Dataset;
import org.sepnmf.lab.generate.Synthetic;

/** What the engine's tests share. */
final class Fixtures {
    static final Engine ENGINE = Nmf.engine();
    static final Options ADMM = Options.defaults().withBackend("admm");

    private Fixtures() {}

    /** Solves, and insists on a proof. */
    static Factorization optimal(Problem problem, Options options) {
        Factorization answer = ENGINE.factorize(problem, options);
        assertEquals(Status.OPTIMAL, answer.status(), answer.warnings()::toString);
        return answer;
    }

    static Factorization optimal(Problem problem) {
        return optimal(problem, ADMM);
    }

    static Dataset synthetic(DataModel model, int columns, double noise, long seed) {
        return Synthetic.of(model)
                .size(50, columns)
                .rank(10)
                .noise(noise)
                .seed(seed)
                .generate()
                .inMemory();
    }

    static Dataset dirichlet(int rows, int columns, int rank, double noise, long seed) {
        return Synthetic.of(DataModel.DIRICHLET_DENSE)
                .size(rows, columns)
                .rank(rank)
                .noise(noise)
                .seed(seed)
                .generate()
                .inMemory();
    }

    static double[][] columnsOf(Matrix matrix) {
        double[][] columns = new double[matrix.columns()][matrix.rows()];
        matrix.readColumns(0, columns.length, columns);
        return columns;
    }

    static Matrix scaled(Matrix matrix, double factor) {
        return Matrix.ofColumns(Arrays.stream(columnsOf(matrix))
                .map(column ->
                        Arrays.stream(column).map(value -> value * factor).toArray())
                .toArray(double[][]::new));
    }

    /** A point of the unit simplex. */
    static double[] onSimplex(Random random, int size) {
        double[] values = random.doubles(size, 0.01, 1).toArray();
        double sum = Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> value / sum).toArray();
    }

    static double[] mix(double[][] columns, double[] weights) {
        double[] mixture = new double[columns[0].length];
        for (int k = 0; k < weights.length; k++) {
            for (int i = 0; i < mixture.length; i++) {
                mixture[i] += weights[k] * columns[k][i];
            }
        }
        return mixture;
    }

    /** A file of the public data; skips the test where there is no such folder. */
    static Path data(String file) {
        String folder = System.getProperty("nmf.data", "");
        assumeFalse(folder.isEmpty(), "nmf.data does not name the folder of public data");
        return Path.of(folder, file);
    }

    static Matrix real(String file, String variable) {
        return read(data("real/" + file), variable);
    }

    static Matrix read(Path file, String variable) {
        ReadOptions options = variable.isEmpty()
                ? ReadOptions.defaults()
                : ReadOptions.defaults().withVariable(variable);
        return org.sepnmf.io.Dataset.read(file, options).matrix();
    }

    static List<Diagnostic.Code> codes(Factorization answer) {
        return answer.diagnostics().stream().map(Diagnostic::code).toList();
    }

    static Verification verify(Matrix matrix, Proof proof) {
        return ENGINE.verify(matrix, proof, ADMM);
    }

    /** The answer's proof holds, with the bounds that the answer reports. */
    static void assertVerified(Problem problem, Factorization answer) {
        Verification verdict = verify(problem.matrix(), answer.proof().orElseThrow());
        assertTrue(verdict.valid(), verdict.reason());
        Certificate bounds = answer.certificate().orElseThrow();
        assertEquals(bounds.objective(), verdict.objective(), 1e-6);
        assertEquals(bounds.lowerBound(), verdict.lowerBound(), 1e-5);
    }
}

package com.example.host;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.sepnmf.api.BackendException;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Unmixed;

/** Finds the three pure spectra among six, on whatever backend is at hand. */
public final class Unmix {
    private Unmix() {}

    public static void main(String[] arguments) {
        Matrix spectra = Matrix.ofColumns(
                new double[] {0.46, 0.45, 0.05, 0.04},
                new double[] {0.80, 0.10, 0.05, 0.05},
                new double[] {0.10, 0.80, 0.05, 0.05},
                new double[] {0.31, 0.32, 0.20, 0.17},
                new double[] {0.05, 0.05, 0.50, 0.40},
                new double[] {0.07, 0.43, 0.27, 0.23});
        try {
            simply(spectra);
            withControl(spectra, new AtomicBoolean());
        } catch (InvalidInputException | BackendException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static void simply(Matrix spectra) {
        Factorization f = Nmf.engine().factorize(Problem.of(spectra).withRank(3));
        System.out.println(f.status() + " on " + f.backend().orElseThrow() + ": columns " + f.columns());

        Basis basis = f.basis();
        Unmixed unmixed = Nmf.engine().unmix(basis, Matrix.ofColumns(new double[] {0.44, 0.46, 0.05, 0.05}));
        double amount = unmixed.h().get(0, 0);
        System.out.println("a new spectrum is " + Math.round(100 * amount) + "% spectrum "
                + f.columns().get(0));
    }

    private static void withControl(Matrix spectra, AtomicBoolean cancelled) {
        Engine engine = Nmf.engine();
        Problem problem = Problem.of(spectra).withNoise(0.03).withSumToOne(true);
        Options options = Options.defaults()
                .withGap(1e-4)
                .withTimeLimit(Duration.ofMinutes(1))
                .withCancellation(cancelled::get)
                .withProgress(round -> System.out.println("round " + round.round() + ": gap " + round.gap()));

        Factorization f = engine.factorize(problem, options);
        f.diagnostics().forEach(warning -> System.err.println(warning.code() + ": " + warning.message()));
        System.err.println("nmf " + f.provenance().get("version"));
        if (f.rank() > 0) {
            double share = f.h().get(0, 3);
            System.out.println("spectrum 3 is " + Math.round(100 * share) + "% spectrum "
                    + f.columns().get(0));
        }
    }
}

package org.sepnmf.bench.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ReadOptions;
import org.sepnmf.lab.score.Matching;
import org.sepnmf.linalg.Dense;

/** The public data sets with reference components that are not in the suite, and had no part in choosing the defaults. */
public final class RealData {
    private record Case(String name, Matrix matrix, Matrix truth) {}

    private RealData() {}

    public static void angles(Bench bench) {
        Table table = new Table(Contender.titlesAfter("Data", "Rank", "Status", "Best columns"));
        cases(bench).parallelStream().map(RealData::anglesOn).forEachOrdered(table::row);
        bench.report(
                "Real data",
                "The mean spectral angle to the reference components, in degrees, given the rank alone. The status is the"
                        + " default's. \"Best columns\" are those closest to the references, which no choice can beat.",
                table);
    }

    private static Object[] anglesOn(Case data) {
        int rank = data.truth().columns();
        double best = Matching.of(data.matrix(), data.truth()).meanAngle();
        List<Object> cells = new ArrayList<>(List.of(data.name(), rank, Contender.degrees(best)));
        for (Contender contender : Contender.values()) {
            Factorization answer = contender.solve(Problem.of(data.matrix()).withRank(rank), Contender.OPTIONS);
            if (contender == Contender.DEFAULT) {
                cells.add(2, Text.name(answer.status()));
            }
            cells.add(Contender.degrees(Contender.angle(answer, data.truth())));
        }
        return cells.toArray();
    }

    public static void ranks(Bench bench) {
        Table table = new Table("Data", "True rank", "Rank found", "Confidence");
        cases(bench).parallelStream().map(RealData::rankOf).forEachOrdered(table::row);
        bench.report("Rank detection on real data", "With no options.", table);
    }

    private static Object[] rankOf(Case data) {
        Factorization answer = Contender.DEFAULT.solve(Problem.of(data.matrix()), Contender.OPTIONS);
        String confidence = answer.rankProfile()
                .map(profile -> Text.name(profile.confidence()))
                .orElse("-");
        return new Object[] {data.name(), data.truth().columns(), answer.rank(), confidence};
    }

    private static List<Case> cases(Bench bench) {
        String mcr = "spectra/als2004dataset.MAT";
        Matrix ramanW = read(bench, "spectra/RamanSMCR.mat", "W", false);
        Matrix ramanH = read(bench, "spectra/RamanSMCR.mat", "H", false);
        double[][] raman = product(ramanW, ramanH);
        return List.of(
                new Case(
                        "MCR-ALS, elution profiles",
                        read(bench, mcr, "MATRIX", false),
                        read(bench, mcr, "cpure", false)),
                new Case("Raman, spectra", Matrix.ofColumns(raman), ramanW),
                new Case(
                        "Raman, concentrations",
                        Matrix.ofRows(raman),
                        read(bench, "spectra/RamanSMCR.mat", "H", true)));
    }

    private static Matrix read(Bench bench, String file, String variable, boolean transpose) {
        ReadOptions options = ReadOptions.defaults().withVariable(variable).withTranspose(transpose);
        return Dataset.read(bench.data(file), options).matrix();
    }

    /** The columns of WH. */
    private static double[][] product(Matrix w, Matrix h) {
        double[][] columns = new double[h.columns()][w.rows()];
        IntStream.range(0, w.columns()).forEach(k -> {
            double[] component = w.column(k);
            for (int j = 0; j < columns.length; j++) {
                Dense.addScaled(h.get(k, j), component, columns[j]);
            }
        });
        return columns;
    }
}

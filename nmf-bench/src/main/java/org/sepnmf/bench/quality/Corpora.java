package org.sepnmf.bench.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import org.sepnmf.lab.score.Scores;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastSquares;
import org.sepnmf.linalg.Order;

/** Clusters the documents of the suite's corpora by their topics. */
public final class Corpora {
    private record Row(SuiteSet set, String status, double[] accuracies) {}

    private Corpora() {}

    public static void run(Bench bench) {
        List<Row> rows = SuiteSet.all(bench.suite(), "topics").parallelStream()
                .map(set -> row(set, bench.seed()))
                .toList();
        Table table = new Table("Corpus", "Rank", "Status", "By shares", "By H", "One noise level", "scikit-learn");
        for (Row row : rows) {
            List<Object> cells = new ArrayList<>(List.of(row.set.name(), row.set.rank(), row.status));
            Arrays.stream(row.accuracies).forEach(accuracy -> cells.add(Text.number(accuracy, 3)));
            table.row(cells.toArray());
        }
        List<Object> means = new ArrayList<>(List.of("Mean", "", ""));
        IntStream.range(0, rows.get(0).accuracies.length)
                .mapToDouble(k -> rows.stream()
                        .mapToDouble(row -> row.accuracies[k])
                        .average()
                        .orElseThrow())
                .forEach(mean -> means.add(Text.number(mean, 3)));
        table.row(means.toArray());
        bench.report(
                "Topics",
                "Clustering accuracy under the best one-to-one naming, given the rank alone. A document joins the topic of its"
                        + " largest share, or of its largest coefficient in a fit of its counts to the rows of H at unit"
                        + " length. The last two columns are from suite.json.",
                table);
    }

    private static Row row(SuiteSet set, long seed) {
        SparseMatrix counts = (SparseMatrix)
                Dataset.read(set.folder().resolve(set.name() + ".counts.npz")).matrix();
        Matrix labels =
                Dataset.read(set.folder().resolve(set.name() + ".labels.npy")).matrix();
        int[] classes = IntStream.range(0, labels.columns())
                .mapToObj(labels::column)
                .flatMapToDouble(Arrays::stream)
                .mapToInt(label -> (int) label)
                .toArray();
        Factorization answer = Contender.DEFAULT.solve(
                Problem.of(counts).withRank(set.rank()).withTopics(true), Contender.OPTIONS.withSeed(seed));
        double[][] shares = Dense.transposed(columnsOf(answer.documentShares().orElseThrow()), classes.length);
        return new Row(set, Text.name(answer.status()), new double[] {
            accuracy(shares, classes),
            accuracy(fittedToH(counts, answer), classes),
            set.figure("released"),
            set.figure("sklearn")
        });
    }

    private static double accuracy(double[][] coefficients, int[] classes) {
        return Scores.clusteringAccuracy(
                Arrays.stream(coefficients).mapToInt(Order::largest).toArray(), classes);
    }

    private static double[][] columnsOf(Matrix matrix) {
        double[][] columns = new double[matrix.columns()][Dense.padded(matrix.rows())];
        matrix.readColumns(0, columns.length, columns);
        return columns;
    }

    private static double[][] fittedToH(SparseMatrix counts, Factorization answer) {
        double[][] topics = Arrays.stream(Dense.transposed(columnsOf(answer.h()), answer.rank()))
                .map(Dense::direction)
                .toArray(double[][]::new);
        double[][] byWord = Dense.transposed(topics, counts.columns());
        double[][] products = Dense.zeros(counts.rows(), topics.length);
        for (int word = 0; word < counts.columns(); word++) {
            for (int entry = counts.start(word); entry < counts.start(word + 1); entry++) {
                Dense.addScaled(counts.value(entry), byWord[word], products[counts.row(entry)]);
            }
        }
        LeastSquares.Solver fit = LeastSquares.nonnegative(Dense.gram(topics)).solver();
        double[][] coefficients = Dense.zeros(counts.rows(), topics.length);
        IntStream.range(0, products.length).forEach(document -> fit.solve(products[document], coefficients[document]));
        return coefficients;
    }
}

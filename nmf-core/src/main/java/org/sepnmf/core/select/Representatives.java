package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Pairing;

/**
 * For each component, the column that stands for it best: near it in the signal, and with little noise of its own.
 *
 * @param indices a different one for each component, in their order
 * @param noise for each, the length of its noise over that of its signal
 */
record Representatives(int[] indices, double[] noise) {

    /** Of columns that are the same but for rounding, the one that was proposed is taken. */
    private static final double TIE = 1e-12;

    /**
     * Finds them.
     *
     * @param components in the whitened matrix, each with the index of the column that it began as
     * @param matrix the columns that the view scales
     */
    static Representatives of(List<Column> components, Whitened view, ColumnSource matrix, Set<Integer> barred) {
        Whitening whitening = view.whitening();
        NoiseModel model = whitening.model();
        IntStream near = Arrays.stream(Coreset.neighbours(
                        view.source(), components, model.tuning().shortlisted, 1 / model.directionalShare()))
                .flatMapToInt(list -> IntStream.of(list.indices()))
                .filter(index -> !barred.contains(index));
        List<Contender> pool = new ArrayList<>();
        double[][] transposed = Dense.transposed(Column.directions(components), whitening.rows());
        IntStream begun = IntStream.of(Column.indices(components)).filter(index -> index >= 0);
        matrix.visit(IntStream.concat(near, begun).distinct().sorted().toArray(), panel -> {
            Projected columns = model.frame().project(panel);
            double[][] cosines = Dense.multiply(whitening.directions(columns), transposed);
            for (int j = 0; j < columns.size(); j++) {
                double kept = whitening.kept(columns, j);
                double blemish = model.blemish(columns, j) / (kept * kept);
                pool.add(new Contender(columns.index(j), cosines[j], blemish, model.level(columns, j) / kept));
            }
        });
        int rank = components.size();
        double[][] scores = new double[rank][pool.size()];
        for (int k = 0; k < rank; k++) {
            for (int j = 0; j < pool.size(); j++) {
                Contender column = pool.get(j);
                double tie = components.get(k).index() == column.index ? TIE : 0;
                scores[k][j] = 2 * column.cosines[k] - column.blemish + tie;
            }
        }
        List<Contender> best =
                IntStream.of(Pairing.greedy(scores, rank)).mapToObj(pool::get).toList();
        return new Representatives(
                best.stream().mapToInt(Contender::index).toArray(),
                best.stream().mapToDouble(Contender::noise).toArray());
    }

    private record Contender(int index, double[] cosines, double blemish, double noise) {}
}

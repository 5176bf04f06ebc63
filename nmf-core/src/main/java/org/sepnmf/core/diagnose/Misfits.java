package org.sepnmf.core.diagnose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.noise.Scree;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Subspace;
import org.sepnmf.linalg.Sums;

/** Looks for columns that the components miss in the same way. Noise and faults are each column's own. */
final class Misfits {
    private static final int SEEDS = 64;

    /** How many times an outlying residual a group must lie out. */
    private static final double CLEARLY = 3;

    /** Two columns may share a fault by chance. */
    private static final int LEAST_GROUP = 3;

    /** A cosine that is no chance, however few the rows. */
    private static final double SAME_WAY = 0.8;

    /**
     * The columns whose residuals point most the same way.
     *
     * @param along how far each column lies in that direction, beyond chance
     * @param strength that of the least among the group's first few
     */
    private record Group(double[] along, double strength) {}

    private Misfits() {}

    /**
     * The clearest such group, worst first. There is one if the singular values show a further component, as a common
     * one makes them do; if a few columns leave the components' span together, as those of a rare one do; or if some lie
     * far outside the cone, where the span is right and a corner is not.
     *
     * @param given the components as the user has them, with their rows scaled as in the model
     * @param components the same without their noise
     */
    static List<Integer> among(HeldColumns pool, double[][] given, double[][] components, NoiseModel model) {
        int rows = pool.rows();
        Panel sound = Panel.of(rows, pool.columns()).where(column -> !model.setsAside(column));
        if (sound.size() < LEAST_GROUP) {
            return List.of();
        }
        Projected columns = model.frame().project(sound);
        double[][] units = Column.directions(columns.cleaned().columns());
        double[] usual = new double[units.length];
        Arrays.setAll(usual, j -> model.levels().usual(columns, j));

        // Where materials vary, they too leave the span together.
        double clear = CLEARLY * model.levels().outlying();
        double varying =
                clear * model.tuning().significance * model.eigenvalues().varyingShare(model.rank());
        Scree scree = model.scree();
        boolean missing = (scree.rank() > components.length
                        && (scree.isSharp() || scree.confidence(model.tuning()) != RankProfile.Confidence.LOW))
                || (model.frame().robust()
                        && (group(beyondSpan(units, components, rows), usual, model).strength > varying
                                || group(beyondCone(units, components, rows), usual, model).strength
                                        > clear * model.levels().outlying()));
        return missing ? members(group(beyondCone(units, given, rows), usual, model), columns) : List.of();
    }

    private static double[][] beyondSpan(double[][] units, double[][] components, int rows) {
        double[][] basis = Subspace.orthonormalized(components);
        double[][] residuals =
                Dense.multiply(Dense.multiply(units, Dense.transposed(basis, rows)), Dense.scaled(-1, basis));
        Dense.add(units, residuals);
        return residuals;
    }

    private static double[][] beyondCone(double[][] units, double[][] components, int rows) {
        Function<double[][], List<Column>> asColumns = vectors ->
                Arrays.stream(vectors).map(vector -> new Column(0, 1, vector)).toList();
        return Greedy.residuals(asColumns.apply(components), rows, asColumns.apply(units));
    }

    /** Tries the directions of the longest residuals, each taken over the one that is usual at its column's size. */
    private static Group group(double[][] residuals, double[] usual, NoiseModel model) {
        int rows = model.frame().rows();
        double white = model.eigenvalues().whiteShare(model.rank());
        double deviations = 1 + model.tuning().significance;
        double[] lengths = new double[usual.length];
        for (int j = 0; j < usual.length; j++) {
            Dense.scale(1 / usual[j], residuals[j]);
            lengths[j] = Dense.norm(residuals[j], 2);
        }
        int count = Math.min(SEEDS, lengths.length);
        double[][] seeds = Dense.directions(Dense.rowsAt(residuals, Arrays.copyOf(Order.descending(lengths), count)));
        double[][] products = Dense.multiply(residuals, Dense.transposed(seeds, rows));
        double[] chances = Arrays.stream(seeds)
                .mapToDouble(seed -> chance(seed, white, deviations))
                .toArray();
        // A faulty column's long residual reaches some way in any direction, and among few rows so does plain noise.
        double plain = deviations * white;
        return IntStream.range(0, seeds.length)
                .mapToObj(k -> IntStream.range(0, lengths.length)
                        .mapToDouble(j -> products[j][k] - Math.max(plain, chances[k] * Math.max(1, lengths[j])))
                        .toArray())
                .map(along -> new Group(along, along[Order.descending(along)[LEAST_GROUP - 1]]))
                .max(Comparator.comparingDouble(Group::strength))
                .orElseThrow();
    }

    /** The cosine with a unit vector that noise does not reach. One that lies in few rows, as at low counts, is easier to meet. */
    private static double chance(double[] direction, double white, double deviations) {
        double concentration = 1 / Math.sqrt(3 * Sums.participation(direction));
        return Math.min(SAME_WAY, deviations * Math.max(white, concentration));
    }

    private static List<Integer> members(Group group, Projected columns) {
        return Arrays.stream(Order.descending(group.along))
                .filter(j -> group.along[j] >= Math.min(group.strength, group.strength / 2))
                .mapToObj(columns::index)
                .toList();
    }
}

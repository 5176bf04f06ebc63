package org.sepnmf.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Proof;
import org.sepnmf.core.certify.Screen;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.prepare.Reduction;
import org.sepnmf.core.solve.Outcome;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Dense;

/**
 * A solved LP, from which a {@link Proof} can be made when one is wanted.
 *
 * @param map from the weighted matrix to the one that was searched: a {@link Whitening} or a {@link Reduction}
 * @param rank about how many components there are, or 0; it bears only on how many fits must be listed
 */
public record Claim(Outcome outcome, Optional<ColumnMap> map, int rank) {
    /** A fit this near its radius is listed, so that a checker's least squares need not be exact. */
    private static final double SURELY_FITS = 0.98;

    /**
     * Reads the matrix again.
     *
     * @param weighted the columns of the problem's matrix, after any tf-idf
     */
    public Proof proof(Problem problem, ColumnSource weighted) {
        Formulation formulation = outcome.formulation();
        int count = problem.matrix().columns();
        ColumnSource searched = map.map(weighted::mapped).orElse(weighted);
        double[] costs = new double[count];
        searched.forEach(block -> {
            for (int j = 0; j < block.size(); j++) {
                costs[block.index(j)] = formulation.cost(block.index(j), block.norm(j));
            }
        });
        return new Proof(
                Digest.of(problem.matrix()),
                preparation(problem.tfIdf(), weighted, count),
                new Proof.Program(
                        problem.model(),
                        formulation.norm(),
                        formulation.budget(),
                        formulation.floor(),
                        formulation.ceiling(),
                        formulation.trace(),
                        costs),
                upper(searched),
                new Proof.Lower(outcome.lowerBound(), outcome.duals()));
    }

    private Proof.Preparation preparation(boolean tfIdf, ColumnSource weighted, int count) {
        int rows = weighted.rows();
        SortedMap<Integer, SortedMap<Integer, Double>> replaced = new ConcurrentSkipListMap<>();
        if (map.orElse(null) instanceof Whitening whitening) {
            double[] factors = new double[count];
            weighted.forEach(block -> whitening.explain(block.panel(), factors, replaced));
            return new Proof.Preparation(
                    tfIdf,
                    replaced,
                    Arrays.copyOf(whitening.model().frame().rowFactors(), rows),
                    whitening.keepsRows() ? new double[0][] : Dense.unpadded(whitening.basis(), rows),
                    factors);
        }
        double[][] basis = map.orElse(null) instanceof Reduction reduction
                ? Dense.unpadded(Dense.transposed(reduction.basis(), reduction.rows()), rows)
                : new double[0][];
        return new Proof.Preparation(tfIdf, replaced, new double[0], basis, new double[0]);
    }

    private Proof.Upper upper(ColumnSource searched) {
        Formulation formulation = outcome.formulation();
        SortedMap<Integer, Double> weights = outcome.weights();
        SortedMap<Integer, SortedMap<Integer, Double>> fits = new ConcurrentSkipListMap<>();
        if (!outcome.solution().complete()) {
            return new Proof.Upper(Double.POSITIVE_INFINITY, weights, List.of(), fits);
        }
        List<Column> atoms = searched.fetch(
                weights.keySet().stream().mapToInt(index -> index).toArray());
        double[] values = weights.values().stream().mapToDouble(t -> t).toArray();
        // Under one bound for all columns, each must keep to the very share that the solution gave it.
        boolean listsAll = formulation.norm().entrywise();
        int[] groupOf = listsAll ? new int[0] : Screen.groups(formulation, atoms, values, rank);
        Screen byGroups = new Screen(Column.units(atoms), values, groupOf, searched.rows());
        SortedMap<Integer, List<Integer>> groups = new TreeMap<>();
        for (int i = 0; i < groupOf.length; i++) {
            groups.computeIfAbsent(groupOf[i], group -> new ArrayList<>())
                    .add(atoms.get(i).index());
        }
        searched.forEach(block -> {
            double[][] residuals = byGroups.residuals(block);
            List<Column> listed = IntStream.range(0, block.size())
                    .filter(j -> listsAll
                            || Dense.norm(residuals[j], formulation.norm().q())
                                    > SURELY_FITS * formulation.radius(block.norm(j)))
                    .mapToObj(block::column)
                    .toList();
            List<SortedMap<Integer, Double>> found =
                    outcome.solution().witness().fits(listed);
            for (int k = 0; k < listed.size(); k++) {
                fits.put(listed.get(k).index(), found.get(k));
            }
        });
        return new Proof.Upper(outcome.objective(), weights, List.copyOf(groups.values()), fits);
    }
}

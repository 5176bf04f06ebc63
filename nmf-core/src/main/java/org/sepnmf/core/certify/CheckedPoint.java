package org.sepnmf.core.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * One answer of the backend, ready for pricing and separation. Its primal values are made feasible for its own targets:
 * clipped to their bounds, measured, and repaired.
 */
public final class CheckedPoint implements Witness {
    /** Repairs aim this far inside, so that rounding leaves a repaired fit feasible for a duplicate too. */
    private static final double INSIDE = 1 - 1e-9;

    public final Formulation formulation;
    public final List<Column> atoms;
    public final List<Column> targets;
    /** The place of each target, by its index. */
    public final Map<Integer, Integer> places;
    /** As the backend gave it. */
    public final StructuredPoint answer;
    /** The weight of each atom. */
    public final double[] weights;
    /** The positive weights by column. In an entrywise model, targets that are no atoms may be among them. */
    public final SortedMap<Integer, Double> byIndex;
    /** The residual of each target over its radius, before any repair. */
    public final double[] ratios;

    public final Duals duals;
    public final Checker checker;
    /** For each target, a fit Ax within the weights and within its radius. */
    private final double[][] fits;

    private final double[][] x;
    private final double[] shares;

    /** Takes the number of pure columns, or 0 if that is not known. */
    public CheckedPoint(
            Formulation formulation,
            List<Column> atoms,
            List<Column> targets,
            StructuredPoint answer,
            int expectedRank) {
        this.formulation = formulation;
        this.atoms = atoms;
        this.targets = targets;
        this.answer = answer;
        places = Column.positions(targets);
        weights = Arrays.stream(answer.weights())
                .map(t -> Math.max(0, Math.min(1, t)))
                .toArray();
        x = new double[targets.size()][weights.length];
        for (int j = 0; j < x.length; j++) {
            double[] given = answer.coefficients()[j];
            Arrays.setAll(x[j], i -> Math.max(0, Math.min(weights[i], given[i])));
        }
        fits = Dense.multiply(x, Column.units(atoms));
        ratios = new double[Dense.padded(x.length)];
        for (int j = 0; j < x.length; j++) {
            ratios[j] = ratio(targets.get(j), fits[j]);
        }
        fillTrace();
        byIndex = byAtom(weights);
        shares = formulation.norm().entrywise()
                ? jointShares()
                : Arrays.stream(ratios)
                        .map(ratio -> ratio > 1 ? 1 - INSIDE / ratio : 0)
                        .toArray();
        for (int j = 0; j < x.length; j++) {
            if (shares[j] > 0) {
                byIndex.merge(targets.get(j).index(), shares[j], (t, share) -> share + (1 - share) * t);
                Dense.scale(1 - shares[j], fits[j]);
                Dense.addScaled(shares[j], targets.get(j).unit(), fits[j]);
            }
        }
        Arrays.setAll(weights, i -> byIndex.getOrDefault(atoms.get(i).index(), 0.0));
        duals = Duals.of(formulation.rows(), formulation.norm(), targets, formulation.radii(targets), answer.duals());
        double[][] knownFits = formulation.norm().entrywise() ? new double[0][] : fits;
        checker = new Checker(formulation, atoms, weights, knownFits, expectedRank);
    }

    /** Raising a weight keeps every fit, so what a trace lacks goes to the cheapest atoms. */
    private void fillTrace() {
        double lacking = formulation.trace() - Dense.sum(weights);
        if (lacking > 0) {
            for (int i : Order.descending(
                    atoms.stream().mapToDouble(a -> -formulation.cost(a)).toArray())) {
                double raise = Math.min(lacking, 1 - weights[i]);
                weights[i] += raise;
                lacking -= raise;
            }
        }
    }

    /** Under one bound for all columns, shrinking the largest residuals first costs least. */
    private double[] jointShares() {
        double q = formulation.norm().q();
        double[] joint = new double[ratios.length];
        double total = Dense.norm(ratios, q);
        if (total <= 1) {
            return joint;
        }
        int[] order = Order.descending(ratios);
        double room = INSIDE;
        for (int k = order.length - 1; k >= 0; k--) {
            double ratio = ratios[order[k]];
            double allowed = Math.min(ratio, Math.pow(room, 1 / q));
            joint[order[k]] = allowed < ratio ? 1 - allowed / ratio : 0;
            room = allowed < ratio ? 0 : Math.max(0, room - Math.pow(allowed, q));
        }
        return joint;
    }

    /**
     * Repeats separation's search with at least as many steps, so no column needs more of its own weight than the solution
     * gave it.
     */
    @Override
    public List<SortedMap<Integer, Double>> fits(List<Column> columns) {
        Iterator<double[]> found = fitsOfOthers(columns, Checker.MOST_STEPS);
        List<SortedMap<Integer, Double>> all = new ArrayList<>();
        for (Column column : columns) {
            Integer target = places.get(column.index());
            all.add(target == null ? repaired(column, found.next()) : coefficients(target));
        }
        return all;
    }

    /** An x on the atoms for each of these columns that is no target, after up to this many steps. */
    public Iterator<double[]> fitsOfOthers(List<Column> columns, int steps) {
        List<Column> others = columns.stream()
                .filter(column -> !places.containsKey(column.index()))
                .toList();
        return List.of(checker.coefficients(Block.of(formulation.rows(), others), steps))
                .iterator();
    }

    private SortedMap<Integer, Double> repaired(Column column, double[] found) {
        double[] fit = new double[column.unit().length];
        for (int i = 0; i < found.length; i++) {
            Dense.addScaled(found[i], atoms.get(i).unit(), fit);
        }
        double ratio = ratio(column, fit);
        SortedMap<Integer, Double> best = byAtom(found);
        for (int target = 0; target < fits.length && ratio > 1; target++) {
            double borrowed = ratio(column, fits[target]);
            if (borrowed < ratio) {
                ratio = borrowed;
                best = coefficients(target);
            }
        }
        return Witness.mixed(best, Map.of(column.index(), 1.0), ratio > 1 ? 1 - 1 / ratio : 0);
    }

    /** The x of a target's fit. */
    private SortedMap<Integer, Double> coefficients(int target) {
        return Witness.mixed(byAtom(x[target]), Map.of(targets.get(target).index(), 1.0), shares[target]);
    }

    private SortedMap<Integer, Double> byAtom(double[] values) {
        SortedMap<Integer, Double> byAtom = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            if (values[i] > 0) {
                byAtom.put(atoms.get(i).index(), values[i]);
            }
        }
        return byAtom;
    }

    /** ‖a_j − fit‖ / δ_j. */
    private double ratio(Column column, double[] fit) {
        return Dense.distance(column.unit(), fit, formulation.norm().q()) / formulation.radius(column.norm());
    }
}

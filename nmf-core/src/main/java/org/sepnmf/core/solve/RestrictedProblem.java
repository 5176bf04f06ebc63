package org.sepnmf.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.core.certify.CheckedPoint;
import org.sepnmf.core.certify.Violations;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.linalg.Order;

/**
 * The atoms I and the targets J of the restricted problem. Column and constraint generation adds the best-priced atoms and
 * the most violated targets, and drops inactive ones.
 */
final class RestrictedProblem {
    private static final int LEAST_ADDED = 10;
    /** With warm starts, a further round costs more than some further atoms. */
    private static final int LEAST_ATOMS_IF_STRUCTURED = 20;

    /** Up to this many targets, none is dropped: keeping one costs less than finding it again. */
    private static final int FEW_TARGETS_IF_STRUCTURED = 32;

    private static final double TARGET_GROWTH = 0.5;
    private static final double ATOM_GROWTH = 0.2;
    /** An atom without weight stays while its merit is within this much of the threshold for entering. */
    private static final double NEARLY_PRICED = 0.05;

    /** Near-duplicates are all priced alike, so that margin is at most this many times the gap. */
    private static final double NEARLY_PRICED_IN_GAPS = 3;

    /** The margin for a general solver, which has no warm start and slows down with each atom. */
    private static final double NEARLY_PRICED_IF_LOWERED = 0.002;
    /** A target without a multiplier stays while its residual is this close to its radius. */
    private static final double NEARLY_BINDING = 0.99;

    private static final int GUESS_STEPS = 8;
    /** A column is dropped at most this often, so that the search cannot cycle. */
    private static final int MOST_DROPS = 2;

    private final Map<Integer, Column> atoms = new LinkedHashMap<>();
    private final Map<Integer, Column> targets = new LinkedHashMap<>();
    private final Map<Integer, Integer> atomDrops = new HashMap<>();
    private final Map<Integer, Integer> targetDrops = new HashMap<>();
    private final HeldColumns pool;
    private final boolean lowered;

    /** Takes the candidates, and whether a general solver has the problem. */
    RestrictedProblem(HeldColumns pool, boolean lowered) {
        this.pool = pool;
        this.lowered = lowered;
    }

    List<Column> atoms() {
        return new ArrayList<>(atoms.values());
    }

    List<Column> targets() {
        return new ArrayList<>(targets.values());
    }

    void addAtom(Column column) {
        atoms.putIfAbsent(column.index(), column);
    }

    /** Adds an atom that is never dropped. */
    void pinAtom(Column column) {
        addAtom(column);
        atomDrops.put(column.index(), MOST_DROPS);
    }

    void addTarget(Column column) {
        targets.putIfAbsent(column.index(), column);
    }

    /** Takes columns from the pool, which must hold all that the violations name. Returns whether any came in. */
    boolean grow(CheckedPoint point, Violations violations, double gap) {
        Formulation formulation = point.formulation;
        double[] prices = point.duals.prices(Block.of(formulation.rows(), point.atoms));
        double[] merits = new double[prices.length];
        Arrays.setAll(merits, i -> formulation.merit(formulation.cost(point.atoms.get(i)), prices[i]));
        // With a trace, an atom must beat the r-th best that is already here.
        double threshold = formulation.hasTrace()
                ? merits[Order.descending(merits)[Math.min(merits.length, (int) Math.ceil(formulation.trace())) - 1]]
                : 1;
        int wanted = Math.max(LEAST_ADDED, (int) (TARGET_GROWTH * point.targets.size()));
        List<Column> newTargets = pick(violations.mostViolated(), 1, wanted, targets, false);
        List<Column> newAtoms = pick(
                violations.bestPriced(),
                threshold,
                Math.max(lowered ? LEAST_ADDED : LEAST_ATOMS_IF_STRUCTURED, (int) (ATOM_GROWTH * merits.length)),
                atoms,
                formulation.hasTrace());
        if (newTargets.isEmpty() && newAtoms.isEmpty()) {
            return false;
        }
        dropInactive(
                point,
                merits,
                threshold
                        - (lowered ? NEARLY_PRICED_IF_LOWERED : Math.min(NEARLY_PRICED, NEARLY_PRICED_IN_GAPS * gap)));
        newAtoms.forEach(this::addAtom);
        // A target's own atom keeps the restricted problem feasible.
        newTargets.forEach(this::addAtom);
        newTargets.forEach(this::addTarget);
        return true;
    }

    private List<Column> pick(
            List<Shortlist.Entry> entries,
            double threshold,
            int most,
            Map<Integer, Column> present,
            boolean takesCopies) {
        List<Column> picked = new ArrayList<>();
        for (Shortlist.Entry entry : entries) {
            if (entry.score() > threshold && !present.containsKey(entry.index()) && picked.size() < most) {
                Column column = pool.fetch(entry.index()).get(0);
                // The best of a set of duplicates serves for all, but a trace may need weight on several.
                if (takesCopies || picked.stream().noneMatch(column::duplicates)) {
                    picked.add(column);
                }
            }
        }
        return picked;
    }

    private void dropInactive(CheckedPoint point, double[] merits, double leastMerit) {
        boolean entrywise = point.formulation.norm().entrywise();
        boolean keepsTargets = entrywise || (!lowered && point.targets.size() <= FEW_TARGETS_IF_STRUCTURED);
        for (int j = 0; j < point.targets.size() && !keepsTargets; j++) {
            int index = point.targets.get(j).index();
            // A model needs a target, so the last one stays.
            if (point.ratios[j] < NEARLY_BINDING && !point.byIndex.containsKey(index) && targets.size() > 1) {
                drop(index, targets, targetDrops);
            }
        }
        for (int i = 0; i < merits.length; i++) {
            int index = point.atoms.get(i).index();
            boolean inactive = point.weights[i] == 0 && merits[i] < leastMerit;
            if (inactive && (entrywise || !targets.containsKey(index))) {
                drop(index, atoms, atomDrops);
            }
        }
    }

    private static void drop(int index, Map<Integer, Column> columns, Map<Integer, Integer> drops) {
        if (drops.merge(index, 1, Integer::sum) <= MOST_DROPS) {
            columns.remove(index);
        }
    }

    /** An earlier point, carried over to the present atoms and targets. A new target starts from a rough fit. */
    StructuredPoint warmStart(CheckedPoint from) {
        Map<Integer, Integer> oldAtoms = Column.positions(from.atoms);
        int[] places = atoms.keySet().stream()
                .mapToInt(index -> oldAtoms.getOrDefault(index, -1))
                .toArray();
        UnaryOperator<double[]> carried = values ->
                IntStream.of(places).mapToDouble(i -> i < 0 ? 0 : values[i]).toArray();
        Iterator<double[]> guesses = from.fitsOfOthers(targets(), GUESS_STEPS);
        double[][] x = new double[targets.size()][];
        double[][] u = new double[targets.size()][];
        int j = 0;
        for (int target : targets.keySet()) {
            Integer old = from.places.get(target);
            x[j] = carried.apply(old == null ? guesses.next() : from.answer.coefficients()[old]);
            u[j++] = old == null
                    ? new double[from.formulation.rows()]
                    : from.answer.duals()[old];
        }
        return new StructuredPoint(carried.apply(from.answer.weights()), x, u, from.answer.step());
    }
}

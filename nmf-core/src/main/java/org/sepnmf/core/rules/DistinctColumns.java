package org.sepnmf.core.rules;

import java.util.ArrayList;
import java.util.List;
import org.sepnmf.core.certify.Checker;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;

/**
 * Tells from the weights how many different things they describe. A weight above 1/2 is one, as in the paper's threshold
 * rule. Where weight is spread, so is a column that lies further from the cone of those found than noise can put it, if
 * enough weight lies in its direction.
 *
 * @param widened the model, with the radii that set a column apart
 */
record DistinctColumns(Candidates candidates, Formulation widened) {
    /** In radii. Two copies of one column under dense noise differ by about √2 of them, and under any noise by at most 2. */
    private static final double SURELY_DISTINCT = 2;
    /** Half of what the threshold rule asks for. */
    private static final double LEAST_WEIGHT = 0.25;

    private static final int STEPS = 64;
    /** Beyond this many, the noise level is too low for the search to mean anything. */
    private static final int MOST_SOUGHT = 64;

    /** One candidate for each pure column or outlier; at least one. */
    static List<Column> find(Candidates candidates, Formulation formulation, Tuning tuning) {
        int heavy = candidates.countAbove(0.5);
        double distinct = 1 + tuning.distinct;
        // Where the heavy weights stand apart from the rest, only what is surely distinct joins them.
        boolean clear = heavy > 2 && candidates.countAbove(candidates.weights()[heavy - 1] / distinct) == heavy;
        return new DistinctColumns(candidates, formulation.widened(clear ? SURELY_DISTINCT : distinct)).find(heavy);
    }

    private List<Column> find(int heavy) {
        List<Column> found = new ArrayList<>(candidates.top(Math.max(1, heavy)));
        if (heavy >= MOST_SOUGHT) {
            return found;
        }
        for (int next = firstDistinct(found); next >= 0 && found.size() < MOST_SOUGHT; next = firstDistinct(found)) {
            found.add(candidates.columns().get(next));
        }
        // A mixture may have been found before the columns that explain it.
        for (int place = found.size() - 1; place >= heavy && found.size() > 1; place--) {
            Column column = found.remove(place);
            if (firstDistinct(found) >= 0) {
                found.add(place, column);
            }
        }
        return found;
    }

    /** The heaviest candidate that is a further component; −1 if there is none. */
    private int firstDistinct(List<Column> found) {
        Block block = Block.of(widened.rows(), candidates.columns());
        double[][] residuals = Greedy.residuals(found, widened.rows(), candidates.columns());

        double[] ratios = new Checker(widened, found, found.size()).ratios(block, STEPS);
        for (int i = 0; i < candidates.size(); i++) {
            if (ratios[i] > 1
                    && !found.contains(candidates.columns().get(i))
                    && weightToward(residuals, i) >= LEAST_WEIGHT) {
                return i;
            }
        }
        return -1;
    }

    private double weightToward(double[][] residuals, int place) {
        double square = Dense.dot(residuals[place], residuals[place]);
        double weight = 0;
        for (int i = 0; i < candidates.size(); i++) {
            double share = Dense.dot(residuals[i], residuals[place]) / square;
            weight += share > 0.5 ? candidates.weights()[i] * Math.min(1, share) : 0;
        }
        return weight;
    }
}

package org.sepnmf.core.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.core.Mixture.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.core.Mixture;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.scale.Cloud;
import org.sepnmf.core.scale.ScaledView;
import org.sepnmf.core.sweep.Column;

class CornersTest {
    /** All columns are proposed alike, so the choice is the rule's own. */
    @Property(tries = 10, seed = "1")
    void takesOneColumnFromEachCorner(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int rank) {
        Mixture data = Mixture.of(40, 400, rank, 0.02, seed);
        ScaledView view = data.view();
        List<Column> proposed = view.source()
                .fetch(IntStream.range(0, 20)
                        .map(k -> k < 2 * rank ? k : 200 + k)
                        .toArray());
        double[] weights = new double[20];
        Arrays.fill(weights, 1);
        List<Column> chosen = new Corners(Cloud.around(proposed, view, Set.of(), 1), RUN)
                .select(new Candidates(proposed, weights), rank);
        assertEquals(IntStream.range(0, rank).boxed().toList(), data.purity(Column.indices(chosen)));
    }

    @Property(tries = 5, seed = "2")
    void aCornerMovesTowardsTheTruth(@ForAll long seed) {
        Mixture data = Mixture.of(40, 400, 3, 0.05, seed);
        ScaledView view = data.view();
        double before = 0;
        double after = 0;
        for (int first = 0; first < 30; first += 3) {
            List<Column> proposed = view.source().fetch(first, first + 1, first + 2);
            before += error(data, view, proposed);
            after += error(
                    data,
                    view,
                    new Corners(Cloud.around(proposed, view, Set.of(), 1), RUN)
                            .select(new Candidates(proposed, new double[] {1, 1, 1}), 3));
        }
        assertTrue(after < 0.85 * before, after + " against " + before);
    }

    private static double error(Mixture data, ScaledView view, List<Column> scaled) {
        return Arrays.stream(view.scaling().restored(Column.units(scaled)))
                .mapToDouble(values -> data.error(Column.of(0, 1, values)))
                .sum();
    }

    @Test
    void theOtherRulesReadTheWeights() {
        Mixture data = Mixture.of(40, 400, 3, 0.001, 1);
        // The weight of component 0 is spread over three copies, and a mixture has some.
        Candidates candidates =
                Candidates.of(Map.of(0, 0.33, 3, 0.32, 6, 0.31, 1, 0.95, 2, 0.9, 300, 0.4), data.source(), 3);
        Formulation model =
                Formulation.of(Problem.of(Matrix.ofColumns(data.columns())), 40, 400, 0.05, OptionalInt.empty(), 1);
        Clusters clusters = new Clusters(model, 1, true);
        assertArrayEquals(new int[] {1, 2, 300}, Column.indices(new TopWeights().select(candidates, 3)));
        assertArrayEquals(new int[] {1, 2}, Column.indices(new Threshold(1).select(candidates, 3)));
        for (SelectionRule rule : List.of(
                clusters,
                new Hybrid(clusters, data.source(), data.survey()),
                new BestFit(data.survey(), 40, Set.of(), RUN))) {
            assertEquals(List.of(0, 1, 2), data.purity(Column.indices(rule.select(candidates, 3))), rule::toString);
        }
    }
}

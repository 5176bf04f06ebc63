package org.sepnmf.core.rules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sepnmf.core.Mixture.RUN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;
import org.sepnmf.core.Mixture;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.Column;

class PaperRulesTest {
    private final Mixture data = Mixture.of(40, 400, 3, 0.001, 1);

    /** The weight of component 0 is spread over three copies, and a mixture has some. */
    private int[] chosenBy(Selection rule) {
        Candidates candidates =
                Candidates.of(Map.of(0, 0.33, 3, 0.32, 6, 0.31, 1, 0.95, 2, 0.9, 300, 0.4), data.source(), 3);
        Problem problem = Problem.of(Matrix.ofColumns(data.columns())).withSelection(rule);
        Formulation model = Formulation.of(problem, 40, 400, 0.05, OptionalInt.empty(), 1);
        SearchSpace space = new SearchSpace(
                data.source(), data.survey(), Optional.empty(), Optional.of(new SearchSpace.Lp(model, 0.05)));
        try (Run run = new Run(RUN.options())) {
            return Column.indices(new PaperRules(problem, space, new Proposal(candidates, Set.of(), 3, false), run)
                    .select(data.source())
                    .columns());
        }
    }

    @Test
    void theSimpleRulesReadTheWeights() {
        assertArrayEquals(new int[] {1, 2, 300}, chosenBy(Selection.TOP));
        assertArrayEquals(new int[] {1, 2}, chosenBy(Selection.THRESHOLD));
    }

    @ParameterizedTest
    @EnumSource(names = {"CLUSTER", "HYBRID", "BEST_FIT"})
    void theOthersGatherASpreadWeight(Selection rule) {
        assertEquals(List.of(0, 1, 2), data.purity(chosenBy(rule)));
    }
}

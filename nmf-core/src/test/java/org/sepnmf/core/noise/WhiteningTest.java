package org.sepnmf.core.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.core.Mixture.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sepnmf.core.Mixture;
import org.sepnmf.core.extract.WhitenedLp;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Dense;

class WhiteningTest {
    @Test
    void aColumnsStandardErrorIsTheDeviationOfItsAngle() {
        Mixture data = Mixture.of(60, 600, 3, 0.01, 1);
        List<Column> copies = data.view()
                .source()
                .fetch(IntStream.range(0, 20).map(k -> 3 * k).toArray());
        double[][] directions = Column.directions(copies);
        double[] mean = new double[directions[0].length];
        Arrays.stream(directions).forEach(direction -> Dense.addScaled(1.0 / 20, direction, mean));
        double square = Arrays.stream(directions)
                .mapToDouble(one -> Math.pow(Dense.distance(one, mean), 2))
                .sum();
        // A direction in three dimensions can move in two.
        assertEquals(1, Math.sqrt(square / 19 / 2) / Whitened.standardError(copies.get(0)), 0.3);
    }

    @Property(tries = 10, seed = "1")
    void whiteningKeepsMixturesMixtures(@ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int rank) {
        Mixture data = Mixture.of(30, 200, rank, 0, seed);
        ColumnSource scaled = data.view().source();
        var fitter = new Fitter(scaled.fetch(IntStream.range(0, rank).toArray()), rank);
        assertEquals(rank, scaled.rows());
        assertEquals(0, Fit.over(scaled, fitter, 1).relativeError(), 1e-6);
    }

    @Test
    void aNoisyColumnHasALargerRadiusAndCostsMore() {
        Mixture data = Mixture.of(40, 600, 3, 0.01, 2);
        Random random = new Random(3);
        Arrays.setAll(data.columns()[300], i -> data.columns()[301][i] + 0.2 * random.nextGaussian());
        Whitened view = data.view();
        Formulation model = WhitenedLp.formulate(view, 3, RUN);
        List<Column> pair = view.source().fetch(300, 301);
        assertTrue(
                model.radius(pair.get(0).norm()) > 20 * model.radius(pair.get(1).norm()));
        assertTrue(model.cost(pair.get(0)) > 2 * model.cost(pair.get(1)));
    }

    @Test
    void aColumnWithNoPositivePartDropsOut() {
        Mixture data = Mixture.of(40, 600, 3, 0.01, 2);
        Arrays.fill(data.columns()[300], -1);
        assertEquals(599, data.view().survey().count());
    }
}

package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Problem;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Pairing;

/**
 * The spectra that the user knows to be components.
 *
 * @param spectra in the order given, with negative indices. One of norm 0 is shade
 */
public record Known(List<Column> spectra) {

    public static Known of(Problem problem) {
        Known known = new Known(problem.known().stream()
                .flatMap(given ->
                        IntStream.range(0, given.columns()).mapToObj(k -> Column.of(-1 - k, 1, given.column(k))))
                .toList());
        if (known.shades() > (problem.sumToOne() ? Math.min(1, problem.rank().orElse(2) - 1) : 0)) {
            throw new InvalidInputException(
                    "A known spectrum is zero. Leave it out; or, for shade, give one such spectrum with"
                            + " --sum-to-one, and a rank that counts it beside the other components.");
        }
        return known;
    }

    /** Those that the data can show. */
    public List<Column> lit() {
        return spectra.stream().filter(spectrum -> spectrum.norm() > 0).toList();
    }

    public int shades() {
        return spectra.size() - lit().size();
    }

    /**
     * These spectra first, exactly as given, and then the other components. Each takes the place and the column of the
     * component that is most like it, unless the rank has room for both. Then, as shade does, it gets a dark column.
     *
     * @param rank without shade
     * @param rowWeights by which likeness is judged, padded; or none
     */
    public Choice heldIn(Choice choice, int rank, double[] rowWeights, Survey survey) {
        List<Column> found = choice.columns();
        if (spectra.isEmpty() || found.isEmpty()) {
            return choice;
        }
        int[] replaced = Pairing.byCosine(
                Dense.weighted(Column.units(spectra), rowWeights),
                Dense.weighted(Column.units(found), rowWeights),
                Math.min(lit().size(), lit().size() + found.size() - rank));
        PrimitiveIterator.OfInt dark = IntStream.concat(
                        survey.sample().stream()
                                .sorted(Comparator.comparingDouble(Column::norm))
                                .mapToInt(Column::index),
                        IntStream.range(0, spectra.size() + found.size()))
                .distinct()
                .filter(index -> found.stream().noneMatch(column -> column.index() == index))
                .iterator();
        int[] places = IntStream.concat(IntStream.of(replaced), Pairing.unpaired(replaced, found.size()))
                .toArray();
        List<Column> columns = new ArrayList<>();
        double[] weights = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            Column values = k < replaced.length ? spectra.get(k) : found.get(places[k]);
            columns.add(values.withIndex(
                    places[k] < 0 ? dark.nextInt() : found.get(places[k]).index()));
            weights[k] = places[k] < 0 ? 0 : choice.weights()[places[k]];
        }
        return new Choice(columns, Column.units(columns), weights, choice.noise(), choice.refined());
    }
}

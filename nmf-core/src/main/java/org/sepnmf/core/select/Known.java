package org.sepnmf.core.select;

import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Problem;
import org.sepnmf.core.sweep.Column;

/**
 * The spectra that the user knows to be components.
 *
 * @param spectra in the order given. One of norm 0 is shade
 */
public record Known(List<Column> spectra) {

    public static Known of(Problem problem) {
        Known known = new Known(problem.known().stream()
                .flatMap(given -> IntStream.range(0, given.columns()).mapToObj(k -> Column.of(k, 1, given.column(k))))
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
}

package org.sepnmf.cli.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Alignment;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Dataset;

/**
 * Known spectra on the rows of an input, for {@code unmix --with} and {@code factorize --known} alike.
 *
 * @param input without the rows that a spectrum lacks
 * @param scaleFactor what turns the spectra into physical units
 * @param warnings on how the rows were matched, which have been said
 */
public record Lineup(Spectra spectra, Dataset input, double scaleFactor, List<Diagnostic> warnings) {
    /** The columns that show the size of the data's values. */
    private static final int PROBES = 64;

    public static Lineup of(Dataset known, double scaleFactor, Dataset input, Terminal terminal) {
        Alignment alignment = SpectraFile.align(known, input, terminal);
        Spectra spectra = Spectra.of(alignment.matrix(), known);
        List<Diagnostic> gaps = spectra.gaps(known);
        gaps.forEach(terminal::warn);
        // What the input holds in the other rows must cost it no columns.
        Dataset overlap =
                input.withDroppedRows(IntStream.range(0, input.matrix().rows())
                        .filter(row -> !spectra.has(row))
                        .boxed()
                        .toList());
        return new Lineup(
                spectra,
                overlap,
                scaleFactor,
                Stream.concat(alignment.diagnostics().stream(), gaps.stream()).toList());
    }

    /** On the rows of the cleaned input, and times a factor: the user's, or else what the files declare. */
    public Matrix on(CleanData data, OptionalDouble scale, Terminal terminal) {
        Matrix w = spectra.on(data.keptRows());
        double factor = scale.orElseGet(() -> declaredFactor(data, w, terminal));
        return Matrix.ofColumns(IntStream.range(0, w.columns())
                .mapToObj(k ->
                        Arrays.stream(w.column(k)).map(value -> factor * value).toArray())
                .toArray(double[][]::new));
    }

    /** A file that declares no factor may hold stored values or physical ones, so the size of the values decides. */
    private double declaredFactor(CleanData data, Matrix w, Terminal terminal) {
        double factor = scaleFactor / input.scaleFactor();
        double excess = Math.log(ratio(w, data));
        boolean declared = scaleFactor != 1 && input.scaleFactor() != 1;
        if (factor == 1 || !(declared || Math.abs(excess + Math.log(factor)) < Math.abs(excess))) {
            return 1;
        }
        terminal.note("Multiplied the components by " + Text.number(factor, 6) + ", to be in the units that "
                + input.name() + " stores.");
        return factor;
    }

    /** The usual size of a value of W, over that of the data. */
    public static double ratio(Matrix w, CleanData data) {
        return size(w) / size(data.matrix());
    }

    private static double size(Matrix matrix) {
        return IntStream.range(0, PROBES)
                .mapToObj(k -> matrix.column((int) ((2L * k + 1) * matrix.columns() / (2 * PROBES))))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(value -> value > 0)
                .average()
                .orElse(Double.NaN);
    }
}

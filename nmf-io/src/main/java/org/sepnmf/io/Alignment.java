package org.sepnmf.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.align.AxisUnits;
import org.sepnmf.io.align.Recipe;
import org.sepnmf.io.align.Resampling;
import org.sepnmf.io.clean.Physical;
import org.sepnmf.io.clean.Views;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Unit;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.text.NumberText;

/**
 * The columns of one dataset on the rows of another. Rows are matched by wavelength, with units converted and the spectra
 * resampled; or else by label; or else, if they are as many, by position. Immutable.
 */
public final class Alignment {
    /** Files often name a few bands or samples each in their own way. Long lists that share no label are of other things. */
    private static final int FEW_ROWS = 20;

    /** Values beyond this are fills, as in the USGS library. */
    private static final double HUGE = 1e30;

    private final List<String> notes = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Dataset source;
    private final Dataset target;
    private final Matrix matrix;

    private Alignment(Dataset source, Dataset target) {
        this.source = source;
        this.target = target;
        List<Recipe> recipes = recipes(source.content().rows(), target.content().rows());
        Limits.requireHeap(24L * recipes.size() * source.matrix().columns(), "the columns of " + source.name());
        BitSet unused = target.content().rows().unused();
        double[][] columns = new double[source.matrix().columns()][recipes.size()];
        Matrices.forEachColumn(usable(source.content()), (column, values) -> {
            Arrays.setAll(values, row -> Math.abs(values[row]) < HUGE ? values[row] : Double.NaN);
            Arrays.setAll(
                    columns[column],
                    row -> unused.get(row) ? Double.NaN : recipes.get(row).applyTo(values));
        });
        matrix = Matrix.ofColumns(columns);
    }

    /**
     * Reads all of the source, which should therefore be a library or a few components.
     *
     * @throws InvalidInputException if the two have no rows in common
     */
    public static Alignment of(Dataset source, Dataset target) {
        return new Alignment(source, target);
    }

    /** The source's columns, in the units of its {@link Dataset#clean()}. NaN stands where they say nothing, and in the target's unused rows. */
    public Matrix matrix() {
        return matrix;
    }

    /** How the rows were matched, in whole sentences. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** A guess, or an overlap that is only partial. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    private static Matrix usable(Content content) {
        Matrix values =
                content.needsCalibration() ? new Physical(content, value -> value) : Physical.uncalibrated(content);
        return Views.blanked(values, content.rows().unused(), content.columns().unused());
    }

    private List<Recipe> recipes(Axis from, Axis to) {
        if (!from.wavelengths().isEmpty() && !to.wavelengths().isEmpty()) {
            return byWavelength(from, to);
        }
        int rows = target.matrix().rows();
        boolean asMany = source.matrix().rows() == rows;
        if (areComparable(from, to)) {
            List<Recipe> recipes = Recipe.byLabel(from.labels(), to.labels());
            long shared = recipes.stream().filter(recipe -> !recipe.isEmpty()).count();
            if (shared > 0) {
                if (!from.labels().equals(to.labels())) {
                    say(
                            shared < Math.max(rows, from.labels().size()),
                            "Matched by label: " + shared + " of the " + rows + " in " + target.name()
                                    + " are among the " + from.labels().size() + " in " + source.name() + ".");
                }
                return recipes;
            }
            if (!asMany || rows > FEW_ROWS) {
                throw new InvalidInputException(
                        source.name() + " and " + target.name() + " have no label in common: they begin with "
                                + NumberText.quoted(from.labels().get(0)) + " and "
                                + NumberText.quoted(to.labels().get(0))
                                + ". Give both the same kind of names, or check --transpose.");
            }
            say(
                    true,
                    source.name() + " and " + target.name()
                            + " name their rows differently, so those were matched in their order.");
        } else if (!asMany) {
            throw new InvalidInputException(
                    source.name() + " has " + source.matrix().rows() + " rows, and " + target.name() + " has " + rows
                            + ". Give both over the same bands, or both with wavelengths or labels, or check --transpose.");
        } else if (from.wavelengths().isEmpty() != to.wavelengths().isEmpty()) {
            say(
                    false,
                    (from.wavelengths().isEmpty() ? source : target).name()
                            + " has no wavelengths, so the rows were matched in their order.");
        }
        return Recipe.identity(rows);
    }

    /** Labels that only count the rows may start from 0 or from 1, and say nothing unless the others are numbers of the same kind. */
    private static boolean areComparable(Axis from, Axis to) {
        if (from.labels().isEmpty() || to.labels().isEmpty() || (counts(from) && counts(to))) {
            return false;
        }
        return !(counts(from) || counts(to))
                || (!from.title().isEmpty() && from.title().equalsIgnoreCase(to.title()))
                || Set.copyOf(from.labels()).equals(Set.copyOf(to.labels()));
    }

    private static boolean counts(Axis axis) {
        List<String> labels = axis.labels();
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, labels.size())
                        .allMatch(row -> labels.get(row).equals(Integer.toString(first + row))));
    }

    private List<Recipe> byWavelength(Axis from, Axis to) {
        AxisUnits scales = AxisUnits.of(from, to);
        AxisUnits own = new AxisUnits(scales.to(), scales.to(), false);
        List<Recipe> recipes =
                Resampling.of(scales.positions(from), scales.widths(from), own.positions(to), own.widths(to));
        List<Double> covered = IntStream.range(0, recipes.size())
                .filter(row -> !recipes.get(row).isEmpty())
                .mapToObj(to.wavelengths()::get)
                .toList();
        String ranges = source.name() + " runs " + range(from.wavelengths(), scales.from()) + ", and " + target.name()
                + " " + range(to.wavelengths(), scales.to());
        if (covered.size() < Math.min(2, recipes.size())) {
            throw new InvalidInputException(
                    "The wavelengths do not overlap: " + ranges + ". Give spectra of the same range"
                            + (scales.guessed() ? ", or state the unit, as in the heading 'wavenumber (cm-1)'." : "."));
        }
        if (scales.guessed()) {
            say(
                    scales.from() == scales.to() && !scales.to().isLength(),
                    "A unit of the wavelengths is not stated. It was taken that " + ranges + ".");
        }
        if (!from.wavelengths().equals(to.wavelengths())) {
            say(
                    covered.size() < recipes.size(),
                    "Put " + source.name() + " on the wavelengths of " + target.name() + ". It covers " + covered.size()
                            + " of their " + recipes.size() + " bands, " + range(covered, scales.to()) + ".");
        }
        return recipes;
    }

    private static String range(List<Double> positions, Unit unit) {
        return "from " + NumberText.rounded(Collections.min(positions)) + " to "
                + NumberText.rounded(Collections.max(positions)) + " " + unit;
    }

    private void say(boolean warning, String sentence) {
        if (warning) {
            diagnostics.add(new Diagnostic(Diagnostic.Code.PARTIAL_OVERLAP, sentence));
        } else {
            notes.add(sentence);
        }
    }
}

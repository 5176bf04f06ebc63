package org.sepnmf.io.content;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Matrices;

/**
 * The variables of a file, and the choice among them.
 *
 * @param likely those among which the obvious one is sought, if the file's layout marks any
 */
public record Catalog(List<StoredVariable> entries, List<StoredVariable> likely) {
    /** How many times larger than the next a matrix must be to be the obvious one. */
    private static final int DOMINANCE = 4;

    private static final int LISTED = 30;
    private static final Set<String> WAVELENGTHS = Set.of("wavelength", "wavelengths", "wavlen", "wl", "wvl");

    public Catalog(List<StoredVariable> entries) {
        this(entries, List.of());
    }

    /** The matrix that a user would mean, if there is no doubt. */
    public @Nullable StoredVariable obvious() {
        List<StoredVariable> numeric = (likely.stream().anyMatch(StoredVariable::isReadable) ? likely : entries)
                .stream()
                        .filter(entry -> entry.kind() != StoredVariable.Kind.OTHER && entry.size() > 0)
                        .sorted(Comparator.comparingLong(StoredVariable::size).reversed())
                        .toList();
        List<StoredVariable> matrices =
                numeric.stream().filter(StoredVariable::isMatrix).toList();
        List<StoredVariable> candidates = matrices.isEmpty() ? numeric : matrices;
        if (candidates.size() < 2) {
            return candidates.isEmpty() ? null : candidates.get(0);
        }
        StoredVariable largest = candidates.get(0);
        StoredVariable next = candidates.get(1);
        boolean factors = areFactors(largest.shape(), next.shape()) || areFactors(next.shape(), largest.shape());
        return largest.size() / DOMINANCE >= next.size() && !factors ? largest : null;
    }

    /** Whether two matrices are shaped like a W and an H, of which neither is the data. */
    private static boolean areFactors(List<Long> w, List<Long> h) {
        return w.size() == 2
                && h.size() == 2
                && w.get(1).equals(h.get(0))
                && w.get(1) < w.get(0)
                && h.get(0) < h.get(1);
    }

    /** The named variable, or with no name the obvious one. */
    public StoredVariable choose(@Nullable String name, Reading reading) {
        StoredVariable entry = name == null ? obvious() : find(name);
        if (entry == null) {
            if (name != null) {
                throw new Malformed("there is no variable '" + name + "'. It holds " + listing() + ".");
            }
            throw new Malformed(
                    entries.stream().anyMatch(StoredVariable::isReadable)
                            ? "it holds several matrices: " + listing() + ". Choose one with --var NAME."
                            : "it holds no real numeric matrix, only " + listing() + ". Save the data as one.");
        }
        if (entry.kind() == StoredVariable.Kind.COMPLEX) {
            throw Malformed.complex("the variable " + entry);
        }
        if (!entry.isReadable()) {
            throw new Malformed("the variable " + entry + " is " + (entry.size() == 0 ? "empty" : "no numeric matrix")
                    + ". Choose another with --var, from " + listing() + ".");
        }
        if (name == null) {
            reading.note("Took the variable " + entry + (entries.size() > 1 ? "; --var chooses another." : "."));
        }
        return entry;
    }

    /** Reads a variable, with the image shape and the wavelengths that others beside it state. */
    public Content load(String name, Reading reading) throws IOException {
        Content content = Objects.requireNonNull(find(name)).loader().load(reading);
        Matrix matrix = content.matrix();
        if (matrix.rows() == 0 || matrix.columns() == 0) {
            throw new Malformed("the variable " + name + " is empty. Choose another with --var.");
        }
        StoredVariable names = find(UsgsLibrary.NAMES);
        if (name.equals(UsgsLibrary.SPECTRA) && names != null && names.isReadable()) {
            return UsgsLibrary.described(content, names.loader().load(reading).matrix(), reading);
        }
        int lines = scalar("nRow", reading);
        int samples = scalar("nCol", reading);
        if (content.raster() == null && lines >= 1 && (long) lines * samples == matrix.columns()) {
            content = content.withRaster(new Raster(lines, samples, true, null));
            reading.note("Took nRow and nCol as an image of " + lines + " x " + samples
                    + " pixels, in MATLAB's order: down each column of the image.");
        }
        List<StoredVariable> vectors = entries.stream()
                .filter(entry ->
                        WAVELENGTHS.contains(entry.name().replaceAll(".*/", "").toLowerCase(Locale.ROOT))
                                && !entry.name().equals(name)
                                && isVector(entry, matrix.rows()))
                .toList();
        // One within a group counts only if it is the file's only one.
        StoredVariable axis = vectors.stream()
                .filter(entry -> vectors.size() == 1 || !entry.name().contains("/"))
                .findFirst()
                .orElse(null);
        if (axis == null || !content.rows().wavelengths().isEmpty()) {
            return content;
        }
        Matrix vector = axis.loader().load(reading).matrix();
        double[] values = (vector.columns() == 1 ? vector : Matrices.transposed(vector)).column(0);
        reading.note("Took the variable " + axis.name() + " as the wavelengths of the rows.");
        return content.withRows(
                content.rows().withWavelengths(Arrays.stream(values).boxed().toList(), ""));
    }

    private int scalar(String name, Reading reading) throws IOException {
        for (StoredVariable entry : entries) {
            String other = entry.name();
            if ((other.equalsIgnoreCase(name) || other.equalsIgnoreCase(name + "s")) && isVector(entry, 1)) {
                return (int) entry.loader().load(reading).matrix().get(0, 0);
            }
        }
        return 0;
    }

    private static boolean isVector(StoredVariable entry, int length) {
        return entry.isReadable()
                && !entry.isMatrix()
                && entry.size() == length
                && !entry.type().equals("sheet");
    }

    private @Nullable StoredVariable find(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equals(name) || name.equals("/" + entry.name()))
                .findFirst()
                .orElse(null);
    }

    private String listing() {
        String listed =
                entries.stream().limit(LISTED).map(StoredVariable::toString).collect(Collectors.joining(", "));
        return entries.isEmpty()
                ? "nothing"
                : listed + (entries.size() > LISTED ? " and " + (entries.size() - LISTED) + " more" : "");
    }
}

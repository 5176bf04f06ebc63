package org.sepnmf.cli.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.terminal.JsonValue;
import org.sepnmf.io.Dataset;

/** Finds that the W of a result folder is no longer that of its {@code basis.json}, which is the one in use. */
final class EditedW {
    /** A spreadsheet that only saves the file again, and single precision, change less than this share of a spectrum. */
    private static final double ROUNDING = 1e-5;

    private EditedW() {}

    static List<Diagnostic> warnings(Path folder, JsonValue result, Dataset saved) {
        return BareResult.filesOf(folder, result, "W")
                .filter(file -> Files.exists(file) && !holds(file, result, saved))
                .map(file -> new Diagnostic(
                        Diagnostic.Code.INPUT_SKIPPED,
                        file + " was edited after the run, and the edit is not used: a folder stands for its "
                                + SavedBasis.FILE + ". To use the edit, pass " + file + " in place of the folder."))
                .toList();
    }

    private static boolean holds(Path file, JsonValue result, Dataset saved) {
        Matrix w = saved.matrix();
        Dataset written;
        try {
            written = BareResult.sized(file, result, w.rows(), w.columns());
        } catch (InvalidInputException otherShape) {
            return false;
        }
        return IntStream.range(0, w.columns())
                        .allMatch(k -> same(w.column(k), written.matrix().column(k)))
                && (!file.toString().endsWith("sv") || hasItsNames(written.columnLabels(), result, saved));
    }

    private static boolean same(double[] saved, double[] written) {
        double slack = ROUNDING
                * Arrays.stream(saved)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        return IntStream.range(0, saved.length)
                .allMatch(i -> Double.isNaN(saved[i]) || Math.abs(saved[i] - written[i]) <= slack);
    }

    /** An earlier nmf headed W by the columns' labels, whatever the components' names were. */
    private static boolean hasItsNames(List<String> headings, JsonValue result, Dataset saved) {
        List<String> stripped = headings.stream().map(String::strip).toList();
        return headings.stream().allMatch(heading -> heading.matches("column \\d+"))
                || stripped.equals(
                        saved.columnLabels().stream().map(String::strip).toList())
                || (!result.get("labels").isNull()
                        && headings.equals(result.get("labels").texts()));
    }
}

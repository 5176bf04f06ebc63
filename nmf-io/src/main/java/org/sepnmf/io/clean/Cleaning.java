package org.sepnmf.io.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.text.NumberText;

/**
 * The missing data of a matrix, and the matrix without them.
 *
 * @param inputRows the number of rows before any was dropped
 */
public record Cleaning(Matrix matrix, int inputRows, BitSet droppedRows, BitSet gaps, List<Diagnostic> warnings) {
    private static final int MAX_FILLS = 4;
    private static final int LISTED = 8;

    /**
     * Finds the missing data: in one pass, and one more after each find that changes what counts as a gap.
     *
     * @param guessFills whether to set aside an undeclared fill value, and not just to warn of it
     */
    public static Cleaning of(Content content, String name, boolean guessFills) {
        Matrix stored = content.matrix();
        List<Diagnostic> warnings = new ArrayList<>();
        List<Double> missing = new ArrayList<>(content.noData());
        BitSet dropped = bits(content.rows().bad());
        BitSet badColumns = bits(content.columns().bad());
        report(dropped, stored.rows(), "rows, which the file marks as bad bands", warnings);
        report(badColumns, stored.columns(), "columns, which the file marks as bad bands", warnings);

        Survey survey = new Survey(stored, name, missing, dropped, badColumns);
        for (int round = 0; guessFills && round < MAX_FILLS && takeFills(survey, missing, warnings); round++) {
            survey = new Survey(stored, name, missing, dropped, badColumns);
        }
        for (Fill fill : Fill.suspects(survey)) {
            warnings.add(new Diagnostic(
                    Code.FILL_VALUE,
                    fill.describe() + " may be a fill or a saturated value, but was kept as data. If it is one,"
                            + (guessFills ? " give --nodata=" : " make the no-data value ")
                            + NumberText.of(fill.value()) + "."));
        }
        BitSet empty = new BitSet();
        for (int row = 0; row < stored.rows(); row++) {
            empty.set(row, survey.gapsInRow(row) == Math.max(1, survey.columnsWithData()));
        }
        dropped.or(empty);
        if (dropped.cardinality() == stored.rows()
                || (survey.columnsWithData() == 0 && !survey.gaps().isEmpty())) {
            throw new InvalidInputException(name + ": every value is missing, zero or in a bad band. Check the"
                    + " file's no-data value and --nodata.");
        }
        if (!empty.isEmpty()) {
            report(empty, stored.rows(), "rows, which are missing in every column with data", warnings);
            survey = new Survey(stored, name, missing, dropped, badColumns);
        }
        BitSet gaps = survey.gaps();
        report(gaps, stored.columns(), "columns, which have missing values", warnings);
        int worst = worstRow(survey, stored.rows());
        String most =
                "Row " + worst + " has the most, " + survey.gapsInRow(worst) + ". Remove or fill the rows with gaps.";
        gaps.or(badColumns);
        if (gaps.cardinality() == stored.columns()) {
            String values =
                    missing.stream().map(value -> " or " + NumberText.of(value)).collect(Collectors.joining());
            throw new InvalidInputException(name + ": all " + stored.columns() + " columns have missing values (NaN"
                    + values + "), so none is left. " + most);
        }
        if (survey.gapsInRow(worst) > survey.columnsWithData() / 2) {
            warnings.add(
                    new Diagnostic(Code.MISSING_DATA, "Most columns with data were lost to missing values. " + most));
        }
        return new Cleaning(Views.without(stored, dropped, gaps), stored.rows(), dropped, gaps, List.copyOf(warnings));
    }

    public Matrix restoreRows(Matrix cleaned) {
        if (cleaned.rows() != matrix.rows()) {
            throw new IllegalArgumentException("Expected " + matrix.rows() + " rows, not " + cleaned.rows());
        }
        return droppedRows.isEmpty() ? cleaned : new Views.RestoredRows(cleaned, inputRows, droppedRows);
    }

    public Matrix markGaps(Matrix perColumn) {
        if (perColumn.columns() != matrix.columns()) {
            throw new IllegalArgumentException("Expected " + matrix.columns() + " columns, not " + perColumn.columns());
        }
        return gaps.isEmpty() ? perColumn : new Views.FilledColumns(perColumn, gaps, Double.NaN);
    }

    private static boolean takeFills(Survey survey, List<Double> missing, List<Diagnostic> warnings) {
        int before = missing.size();
        for (Fill fill : Fill.suspects(survey)) {
            if (fill.certain()) {
                missing.add(fill.value());
                warnings.add(new Diagnostic(
                        Code.FILL_VALUE,
                        fill.describe() + " looks like an undeclared fill value, and was taken as missing."
                                + " Confirm that with --nodata=" + NumberText.of(fill.value())
                                + ", or keep it as data with --nodata=NaN."));
            }
        }
        return missing.size() > before;
    }

    private static int worstRow(Survey survey, int rows) {
        int worst = 0;
        for (int row = 1; row < rows; row++) {
            worst = survey.gapsInRow(row) > survey.gapsInRow(worst) ? row : worst;
        }
        return worst;
    }

    private static void report(BitSet indices, int total, String what, List<Diagnostic> warnings) {
        if (indices.isEmpty()) {
            return;
        }
        StringJoiner ranges = new StringJoiner(", ");
        int from = indices.nextSetBit(0);
        for (int listed = 0; from >= 0 && listed < LISTED; listed++) {
            int to = indices.nextClearBit(from);
            ranges.add(to == from + 1 ? Integer.toString(from) : from + "-" + (to - 1));
            from = indices.nextSetBit(to);
        }
        warnings.add(new Diagnostic(
                Code.MISSING_DATA,
                "Set aside " + indices.cardinality() + " of " + total + " " + what + ": " + ranges
                        + (from >= 0 ? " and more." : ".")));
    }

    private static BitSet bits(List<Integer> indices) {
        BitSet bits = new BitSet();
        indices.forEach(bits::set);
        return bits;
    }
}

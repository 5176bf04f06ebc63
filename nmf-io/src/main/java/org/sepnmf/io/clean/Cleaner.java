package org.sepnmf.io.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.text.NumberText;

/** Decides, step by step, which rows and columns of one input are set aside, and says why. */
final class Cleaner {
    private static final int MAX_FILLS = 4;
    private static final int MOST_NAMED = 1000;

    private final String name;
    private final Matrix stored;
    private final BitSet droppedRows;
    private final BitSet skippedColumns;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private Content content;
    private ValueScan survey;

    Cleaner(Content content, String name) {
        this.content = content;
        this.name = name;
        stored = content.matrix();
        droppedRows = content.rows().unused();
        skippedColumns = content.columns().unused();
        survey = surveyed();
    }

    Cleaning clean(boolean guessFills) {
        reportDeclared(content.rows(), stored.rows(), "rows");
        reportDeclared(content.columns(), stored.columns(), "columns");
        judgeFills(guessFills);
        dropEmptyRows();
        drop(
                GappyRows.worthDropping(stored, survey, new NoData(content.validity()), droppedRows, skippedColumns),
                "rows, whose missing values would cost far more in columns");
        BitSet gaps = gaps();
        Matrix values = stored;
        if (content.needsCalibration()) {
            values = new Physical(content, value -> value);
            // An offset would turn a border of zeros into a spectrum.
            report(without(survey.blanks(), gaps), stored.columns(), "columns, which are stored as zeros");
            gaps.or(survey.blanks());
        }
        return new Cleaning(
                Views.without(values, droppedRows, gaps), stored.rows(), droppedRows, gaps, List.copyOf(warnings));
    }

    private ValueScan surveyed() {
        return new ValueScan(stored, name, content.validity(), droppedRows, skippedColumns);
    }

    private void reportDeclared(Axis axis, int total, String what) {
        report(
                axis.bad().stream().collect(BitSet::new, BitSet::set, BitSet::or),
                total,
                what + ", which the file marks as bad bands");
        axis.exclusions().stream()
                .filter(exclusion -> !exclusion.isChosen())
                .forEach(exclusion -> report(exclusion.indices(), total, what + ", which " + exclusion.reason()));
    }

    private void judgeFills(boolean guess) {
        for (int round = 0; guess && round < MAX_FILLS && takeFills(); round++) {
            survey = surveyed();
        }
        for (Fill fill : Fill.suspects(survey)) {
            warnings.add(new Diagnostic(
                    Code.FILL_VALUE,
                    fill.describe() + " may be a fill or a saturated value, but was kept as data. If it is one,"
                            + (guess ? " give --nodata=" : " make the no-data value ") + NumberText.of(fill.value())
                            + "."));
        }
    }

    private boolean takeFills() {
        List<Fill> certain =
                Fill.suspects(survey).stream().filter(Fill::certain).toList();
        for (Fill fill : certain) {
            content = content.withNoData(fill.value());
            warnings.add(new Diagnostic(
                    Code.FILL_VALUE,
                    fill.describe() + " looks like an undeclared fill value, and was taken as missing."
                            + " Confirm that with --nodata=" + NumberText.of(fill.value())
                            + ", or keep it as data with --nodata=NaN."));
        }
        return !certain.isEmpty();
    }

    private void dropEmptyRows() {
        BitSet empty = new BitSet();
        for (int row = 0; row < stored.rows(); row++) {
            empty.set(row, survey.gapsInRow(row) == Math.max(1, survey.columnsWithData()));
        }
        if (droppedRows.cardinality() + empty.cardinality() == stored.rows()
                || skippedColumns.cardinality() == stored.columns()
                || (survey.columnsWithData() == 0 && !survey.gaps().isEmpty())) {
            throw new InvalidInputException(name + ": every value is missing, zero or in a bad band. Check the"
                    + " file's no-data value and --nodata. --raw ignores the file's masks and no-data values.");
        }
        drop(empty, "rows, which are missing in every column with data");
    }

    private void drop(BitSet rows, String what) {
        if (!rows.isEmpty()) {
            report(rows, stored.rows(), what);
            droppedRows.or(rows);
            survey = surveyed();
        }
    }

    /** The columns that take no part. */
    private BitSet gaps() {
        BitSet saturated = survey.saturated();
        if (!saturated.isEmpty()) {
            warnings.add(new Diagnostic(
                    Code.SATURATED,
                    setAside(
                                    saturated,
                                    stored.columns(),
                                    "columns, which are saturated at the file's ceiling of "
                                            + NumberText.rounded(
                                                    content.validity().ceiling()))
                            + " --raw keeps them.",
                    saturated.stream().limit(MOST_NAMED).boxed().toList()));
        }
        report(without(survey.gaps(), saturated), stored.columns(), "columns, which have missing values");
        BitSet gaps = (BitSet) survey.gaps().clone();
        gaps.or(skippedColumns);
        int worst = 0;
        for (int row = 1; row < stored.rows(); row++) {
            worst = survey.gapsInRow(row) > survey.gapsInRow(worst) ? row : worst;
        }
        String most = "Row " + worst + " has the most, " + survey.gapsInRow(worst)
                + ". Fill the rows with gaps, or leave them out with --drop-rows.";
        if (gaps.cardinality() == stored.columns()) {
            String values = content.noData().stream()
                    .map(value -> " or " + NumberText.of(value))
                    .collect(Collectors.joining());
            throw new InvalidInputException(name + ": all " + stored.columns() + " columns have missing values (NaN"
                    + values + "), so none is left. " + most);
        }
        if (survey.gapsInRow(worst) > survey.columnsWithData() / 2) {
            warnings.add(
                    new Diagnostic(Code.MISSING_DATA, "Most columns with data were lost to missing values. " + most));
        }
        return gaps;
    }

    private void report(BitSet indices, int total, String what) {
        if (!indices.isEmpty()) {
            warnings.add(new Diagnostic(Code.MISSING_DATA, setAside(indices, total, what)));
        }
    }

    private static String setAside(BitSet indices, int total, String what) {
        return "Set aside " + indices.cardinality() + " of " + total + " " + what + ": " + NumberText.ranges(indices)
                + ".";
    }

    private static BitSet without(BitSet all, BitSet some) {
        BitSet rest = (BitSet) all.clone();
        rest.andNot(some);
        return rest;
    }
}

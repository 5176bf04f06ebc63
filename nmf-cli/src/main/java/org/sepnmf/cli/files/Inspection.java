package org.sepnmf.cli.files;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Census;
import org.sepnmf.io.Dataset;

/** The facts about one matrix, as text and as JSON. */
record Inspection(Dataset dataset, Census census, List<Diagnostic> warnings) {
    private static final int SHOWN_LABELS = 5;

    static Inspection of(Dataset dataset) {
        List<Diagnostic> warnings = new ArrayList<>(dataset.diagnostics());
        try {
            warnings.addAll(dataset.clean().diagnostics());
        } catch (InvalidInputException e) {
            // To look at a file that cannot be factorized is what the command is for.
            warnings.add(new Diagnostic(Diagnostic.Code.MISSING_DATA, String.valueOf(e.getMessage())));
        }
        return new Inspection(dataset, Census.of(dataset), List.copyOf(warnings));
    }

    static void writeHead(JsonWriter json, Dataset dataset) {
        Matrix matrix = dataset.matrix();
        json.schemaVersion()
                .field("format", dataset.format())
                .field("variable", dataset.variable().orElse(null))
                .object("shape", shape -> shape.field("rows", matrix.rows()).field("columns", matrix.columns()));
    }

    void write(JsonWriter json) {
        writeHead(json, dataset);
        json.field("sparse", dataset.matrix() instanceof SparseMatrix);
        dataset.image()
                .ifPresentOrElse(
                        image -> json.object(
                                "image",
                                shape -> shape.field("lines", image.lines())
                                        .field("samples", image.samples())
                                        .field("columnMajor", image.columnMajor())),
                        () -> json.field("image", null));
        json.field("georeference", dataset.georeference().orElse(null))
                .field("rowLabels", orNull(dataset.rowLabels()))
                .field("labels", orNull(dataset.columnLabels()))
                .field("wavelengths", orNull(dataset.wavelengths()))
                .field("wavelengthUnit", dataset.wavelengthUnit().orElse(null))
                .field("badRows", dataset.badRows())
                .field("scaleFactor", dataset.scaleFactor())
                .field(
                        "noData",
                        dataset.noData().stream().filter(Double::isFinite).toList())
                .field("minimum", census.minimum())
                .field("maximum", census.maximum())
                .field("zeroValues", census.zeroValues())
                .field("negativeValues", census.negativeValues())
                .field("missingValues", census.missingValues())
                .field("infiniteValues", census.infiniteValues())
                .field("zeroRows", census.zeroRows())
                .field("zeroColumns", census.zeroColumns())
                .field("duplicateColumns", census.duplicateColumns())
                .field("columnsWithMissing", census.columnsWithMissing())
                .field("notes", dataset.notes());
        ResultJson.writeWarnings(json, warnings);
    }

    void print(PrintWriter out) {
        Matrix matrix = dataset.matrix();
        List<Double> wavelengths = dataset.wavelengths();
        line(
                out,
                "Format",
                dataset.format()
                        + dataset.variable().map(name -> ", variable " + name).orElse(""));
        line(
                out,
                "Shape",
                Text.count(matrix.rows(), "row") + " x " + Text.count(matrix.columns(), "column")
                        + (matrix instanceof SparseMatrix ? ", sparse" : ""));
        dataset.image()
                .ifPresent(image -> line(
                        out,
                        "Image",
                        Text.count(image.lines(), "line") + " x " + Text.count(image.samples(), "sample")));
        line(out, "Location", dataset.georeference().orElse(""));
        if (!wavelengths.isEmpty()) {
            line(
                    out,
                    "Wavelengths",
                    range(wavelengths.get(0), wavelengths.get(wavelengths.size() - 1)) + " "
                            + dataset.wavelengthUnit().orElse(""));
        }
        line(out, "Row labels", Text.firstOf(dataset.rowLabels(), SHOWN_LABELS));
        line(out, "Column labels", Text.firstOf(dataset.columnLabels(), SHOWN_LABELS));
        line(out, "Scale factor", dataset.scaleFactor() == 1 ? "" : Text.number(dataset.scaleFactor(), 6));
        line(out, "No-data value", Text.firstOf(dataset.noData(), SHOWN_LABELS));
        line(
                out,
                "Bad bands",
                dataset.badRows().isEmpty() ? "" : Text.count(dataset.badRows().size()));
        line(
                out,
                "Values",
                Double.isNaN(census.minimum()) ? "none is finite" : range(census.minimum(), census.maximum()));
        line(
                out,
                "Zero",
                Text.count(census.zeroValues(), "value") + ", " + Text.count(census.zeroRows(), "whole row") + ", "
                        + Text.count(census.zeroColumns(), "whole column"));
        line(out, "Duplicate", Text.count(census.duplicateColumns(), "column"));
        line(out, "Negative", Text.count(census.negativeValues(), "value"));
        line(
                out,
                "Missing",
                Text.count(census.missingValues(), "value") + " in "
                        + Text.count(census.columnsWithMissing(), "column"));
        line(out, "Infinite", census.infiniteValues() == 0 ? "" : Text.count(census.infiniteValues(), "value"));
    }

    private static void line(PrintWriter out, String name, String value) {
        if (!value.isEmpty()) {
            out.println(String.format(Locale.ROOT, "%-15s%s", name, Text.printable(value.strip())));
        }
    }

    private static String range(double from, double to) {
        return Text.number(from, 6) + " to " + Text.number(to, 6);
    }

    private static @Nullable List<?> orNull(List<?> items) {
        return items.isEmpty() ? null : items;
    }
}

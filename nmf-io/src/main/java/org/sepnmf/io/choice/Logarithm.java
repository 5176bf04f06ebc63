package org.sepnmf.io.choice;

import java.util.List;
import java.util.Locale;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.io.clean.NoData;
import org.sepnmf.io.clean.Physical;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Validity;
import org.sepnmf.io.storage.Triplets;
import org.sepnmf.io.text.NumberText;

/** The logarithm of x + shift to a base. */
public record Logarithm(double base, int shift) {
    /** The usual ones. */
    public static final List<String> BASES = List.of("2", "10", "e");

    public static Logarithm parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split(" *\\+ *", -1);
        if (!BASES.contains(parts[0]) || parts.length > 2 || (parts.length == 2 && !parts[1].equals("1"))) {
            throw new InvalidInputException("The logarithm " + NumberText.quoted(text)
                    + " is not 2, 10 or e, with +1 for log(x + 1). Write it as in --unlog 2+1.");
        }
        return new Logarithm(parts[0].equals("e") ? Math.E : Double.parseDouble(parts[0]), parts.length - 1);
    }

    public double undo(double value) {
        return StrictMath.pow(base, value) - shift;
    }

    /** The content on a linear scale. Gains and offsets come first, and what is no measurement becomes NaN. */
    public Content undo(Content logs) {
        Matrix linear = logs.matrix() instanceof SparseMatrix sparse && shift == 1
                ? undo(sparse, logs.validity())
                : new Physical(logs, this::checked);
        return new Content(
                linear,
                logs.rows().withCalibration(Calibration.NONE),
                logs.columns().withCalibration(Calibration.NONE),
                logs.raster(),
                Validity.ALL);
    }

    private Matrix undo(SparseMatrix logs, Validity validity) {
        Triplets entries = new Triplets(logs.rows(), logs.columns(), logs.entries());
        new NoData(validity).forEachEntry(logs, (row, column, value) -> entries.add(row, column, checked(value)));
        return entries.build();
    }

    /** No measurement is so large, and its square would overflow. Cleaning refuses it, unless it is left out. */
    private double checked(double value) {
        double linear = undo(value);
        return linear > 1e100 ? Double.POSITIVE_INFINITY : linear;
    }
}

package org.sepnmf.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sepnmf.api.Proof;

/** Says what a valid proof proves, and of which program: a certificate chooses its own. */
final class Statement {
    private Statement() {}

    static String of(Proof proof, double upper, double lower) {
        Proof.Program program = proof.program();
        String model = String.format(
                Locale.ROOT,
                "the %s model in the %s norm, with residuals of up to %.6g%s, on %s",
                program.model().name().toLowerCase(Locale.ROOT),
                program.norm(),
                program.budget(),
                program.trace() > 0 ? String.format(Locale.ROOT, " and weights that sum to %.6g", program.trace()) : "",
                matrix(proof.preparation()));
        String floor = String.format(
                Locale.ROOT, " Any column may be off by %.3g of its sum of magnitudes.", program.leastRadius());
        return bounds(upper, lower) + " That is for " + model + "." + floor;
    }

    private static String bounds(double upper, double lower) {
        if (lower == Double.POSITIVE_INFINITY) {
            return "The program has no solution.";
        }
        if (Double.isInfinite(upper) || Double.isInfinite(lower)) {
            return String.format(
                    Locale.ROOT,
                    "The optimum is at %s %.6g; the other bound is not claimed.",
                    Double.isInfinite(upper) ? "least" : "most",
                    Double.isInfinite(upper) ? lower : upper);
        }
        return String.format(Locale.ROOT, "The optimum lies between %.6g and %.6g.", lower, upper);
    }

    private static String matrix(Proof.Preparation steps) {
        List<String> changes = new ArrayList<>();
        int replaced = steps.replaced().values().stream().mapToInt(Map::size).sum();
        long ignored = Arrays.stream(steps.columnFactors())
                .filter(factor -> factor == 0)
                .count();
        if (steps.tfIdf()) {
            changes.add("weighted by tf-idf");
        }
        if (replaced > 0) {
            changes.add(replaced + " of its entries replaced");
        }
        if (steps.rowFactors().length + steps.columnFactors().length > 0) {
            changes.add("its rows and columns scaled");
        }
        if (ignored > 0) {
            changes.add(ignored + " of its columns zero or set aside");
        }
        if (steps.basis().length > 0) {
            changes.add("reduced to " + steps.basis().length + " rows");
        }
        return changes.isEmpty()
                ? "the matrix as given"
                : "the matrix after these changes: " + String.join("; ", changes);
    }
}

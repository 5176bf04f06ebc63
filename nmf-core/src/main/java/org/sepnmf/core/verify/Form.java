package org.sepnmf.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Model;
import org.sepnmf.api.Proof;
import org.sepnmf.linalg.Dense;

/** Checks that a proof is for this matrix, and that its parts have the sizes and ranges that its formulas take for granted. */
record Form(int rows, int columns, List<String> faults) {

    /** The first fault, as a sentence. */
    static Optional<String> fault(Matrix matrix, Proof proof) {
        Form form = new Form(proof.subject().rows(), proof.subject().columns(), new ArrayList<>());
        if (matrix.rows() != form.rows || matrix.columns() != form.columns) {
            return Optional.of("The certificate is for a matrix of " + form.rows + " x " + form.columns
                    + ", and this one is " + matrix.rows() + " x " + matrix.columns() + ".");
        }
        if (!Digest.of(matrix).equals(proof.subject())) {
            return Optional.of("The certificate is for another matrix: this one has its size, but not its values.");
        }
        form.check(proof.preparation());
        form.check(proof.program());
        form.check(proof.upper());
        int length = proof.preparation().basis().length == 0
                ? form.rows
                : proof.preparation().basis().length;
        form.require(
                within(proof.lower().duals().keySet(), form.columns)
                        && proof.lower().duals().values().stream().allMatch(u -> Dense.isFinite(u, length)),
                "each of its duals must have a column's index and " + length + " finite values");
        form.require(
                !Double.isNaN(proof.lower().bound()) && proof.upper().objective() > Double.NEGATIVE_INFINITY,
                "its bounds must be numbers");
        return form.faults.stream().findFirst().map(fault -> "The certificate is malformed: " + fault + ".");
    }

    private void check(Proof.Preparation steps) {
        require(
                steps.rowFactors().length == 0 || Dense.isFinite(steps.rowFactors(), rows),
                "it needs " + rows + " finite row factors");
        require(
                steps.columnFactors().length == 0 || Dense.isFinite(steps.columnFactors(), columns),
                "it needs " + columns + " finite column factors");
        require(
                Arrays.stream(steps.basis()).allMatch(row -> Dense.isFinite(row, rows)),
                "each row of its basis needs " + rows + " finite values");
        require(isSparse(steps.replaced(), rows), "what it replaces must lie in the matrix, and be finite");
    }

    private void check(Proof.Program program) {
        require(Dense.isFinite(program.costs(), columns), "it needs " + columns + " finite costs");
        require(
                program.budget() >= 0
                        && program.leastRadius() > 0
                        && program.leastRadius() <= program.mostRadius()
                        && Double.isFinite(program.mostRadius()),
                "its radii must be positive and finite");
        require(
                program.trace() >= 0
                        && program.trace() <= columns
                        && (program.trace() > 0) == (program.model() == Model.HOTTOPIXX),
                "Hottopixx, and no other model, has a trace of at most " + columns);
    }

    private void check(Proof.Upper upper) {
        require(
                within(upper.weights().keySet(), columns)
                        && upper.weights().values().stream().allMatch(t -> t >= 0 && t <= 1 + Verifier.TOLERANCE),
                "each weight must have a column's index, and lie between 0 and 1");
        List<Integer> grouped = upper.groups().stream().flatMap(List::stream).toList();
        require(
                upper.weights().keySet().containsAll(grouped) && new HashSet<>(grouped).size() == grouped.size(),
                "its groups must hold weighted columns, each at most once");
        require(isSparse(upper.fits(), columns), "its fits must have columns' indices, and be finite");
    }

    private boolean isSparse(SortedMap<Integer, SortedMap<Integer, Double>> byColumn, int length) {
        return within(byColumn.keySet(), columns)
                && byColumn.values().stream()
                        .allMatch(entries -> within(entries.keySet(), length)
                                && entries.values().stream().allMatch(Double::isFinite));
    }

    private static boolean within(Set<Integer> indices, int count) {
        return indices.stream().allMatch(index -> index >= 0 && index < count);
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            faults.add(rule);
        }
    }
}

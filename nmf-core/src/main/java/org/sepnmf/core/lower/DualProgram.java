package org.sepnmf.core.lower;

import static org.sepnmf.core.lower.ProgramBuilder.UNBOUNDED;

import java.util.Arrays;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.api.spi.ConicProgram;

/**
 * The dual of a conic program, itself as one, so that a solver with no duals to offer can find them as primal values.
 *
 * <p>Each finite bound of a row or a variable gets a multiplier, y or z, and each cone a vector w in the same cone. The
 * dual maximises the sum of the bounds times their multipliers, subject to Aᵀy + z + w = c.
 */
record DualProgram(ConicProgram program, int[][] multipliersOfRow) {
    static DualProgram of(ConicProgram primal) {
        ProgramBuilder builder = new ProgramBuilder();
        for (int v = 0; v < primal.objective().length; v++) {
            addStationarity(builder, primal.objective()[v], primal.lower()[v], primal.upper()[v]);
        }
        SparseMatrix byRow = primal.matrix().transposed();
        int[][] multipliersOfRow = new int[byRow.columns()][];
        for (int row = 0; row < byRow.columns(); row++) {
            multipliersOfRow[row] = addMultipliers(builder, primal.rowLower()[row], primal.rowUpper()[row]);
            for (int multiplier : multipliersOfRow[row]) {
                for (int e = byRow.start(row); e < byRow.start(row + 1); e++) {
                    builder.addEntry(byRow.row(e), multiplier, byRow.value(e));
                }
            }
        }
        for (ConicProgram.Cone cone : primal.cones()) {
            builder.addCone(
                    addConePart(builder, cone.head(), 0),
                    Arrays.stream(cone.members())
                            .map(member -> addConePart(builder, member, -UNBOUNDED))
                            .toArray());
        }
        return new DualProgram(builder.build(), multipliersOfRow);
    }

    /** The row duals of the primal program, from values of this one. */
    double[] rowDualsOf(double[] values) {
        return Arrays.stream(multipliersOfRow)
                .mapToDouble(parts ->
                        Arrays.stream(parts).mapToDouble(v -> values[v]).sum())
                .toArray();
    }

    /** The multiplier of a lower bound of zero costs nothing, so it becomes the slack of an inequality. */
    private static void addStationarity(ProgramBuilder builder, double cost, double lower, double upper) {
        boolean hasSlack = lower == 0;
        int row = builder.addRow(hasSlack ? -UNBOUNDED : cost, cost);
        for (int multiplier : addMultipliers(builder, hasSlack ? -UNBOUNDED : lower, upper)) {
            builder.addEntry(row, multiplier, 1);
        }
    }

    private static int[] addMultipliers(ProgramBuilder builder, double lower, double upper) {
        if (lower == upper) {
            return new int[] {builder.addVariable(-lower, -UNBOUNDED, UNBOUNDED)};
        }
        int[] multipliers = new int[2];
        int count = 0;
        if (Double.isFinite(lower)) {
            multipliers[count++] = builder.addVariable(-lower, 0, UNBOUNDED);
        }
        if (Double.isFinite(upper)) {
            multipliers[count++] = builder.addVariable(-upper, -UNBOUNDED, 0);
        }
        return Arrays.copyOf(multipliers, count);
    }

    private static int addConePart(ProgramBuilder builder, int primalVariable, double least) {
        int part = builder.addVariable(0, least, UNBOUNDED);
        builder.addEntry(primalVariable, part, 1);
        return part;
    }
}

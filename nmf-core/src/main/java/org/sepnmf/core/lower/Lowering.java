package org.sepnmf.core.lower;

import static org.sepnmf.core.lower.ProgramBuilder.UNBOUNDED;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Norm;
import org.sepnmf.api.spi.ConicProgram;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.Refusal;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;

/**
 * A structured model as a conic program, and the map back.
 *
 * <p>The variables are t, then X by columns, then what the norm needs. The first rows are the fit, a row for each
 * entry of B by columns. They are divided by the radius, so that a solver's absolute tolerance is a share of the radius
 * however small that is. With s the scaled residual of a target, or of all targets in an entrywise norm:
 *
 * <pre>
 * ℓ1   Ax/δ + s⁺ − s⁻ = b/δ,   s⁺, s⁻ ≥ 0,   Σ(s⁺ + s⁻) ≤ 1
 * ℓ2   Ax/δ + s = b/δ,         ‖s‖₂ ≤ h,     h = 1
 * ℓ∞   b/δ − 1 ≤ Ax/δ ≤ b/δ + 1
 * </pre>
 *
 * The rows X_ij − t_i ≤ 0 and the trace follow. U is the duals of the fit, divided by the radius.
 */
public final class Lowering {
    /** An entry is held three times over while the matrix is sorted into columns. */
    private static final double BYTES_PER_ENTRY = 72;

    private final StructuredModel model;
    private final int rows;
    private final int atoms;
    private final int targets;
    private final ConicProgram program;

    /**
     * Lowers a model.
     *
     * @throws InvalidInputException if {@link #check} refuses its shape
     */
    public Lowering(StructuredModel model) {
        check(model.shape()).ifPresent(refusal -> {
            throw new InvalidInputException(refusal.toString());
        });
        this.model = model;
        rows = model.shape().rows();
        atoms = model.atoms().length;
        targets = model.targets().length;
        ProgramBuilder builder = new ProgramBuilder();
        addWeightsAndCoefficients(builder);
        addFit(builder);
        addNorm(builder);
        addCaps(builder);
        model.trace().ifPresent(trace -> addTrace(builder, trace));
        program = builder.build();
    }

    /** Why models of this shape cannot be lowered; empty if they can. */
    public static Optional<Refusal> check(ModelShape shape) {
        Norm norm = shape.norm();
        if (!norm.isLinear() && norm.q() != 2) {
            return Optional.of(new Refusal(
                    "The " + norm + " norm has no form as a linear or second-order cone program.",
                    "Use the norm 1, 2 or inf, or solve with a structured backend such as admm."));
        }
        double entries = (double) shape.columns() * ((shape.atoms() + 4.0) * shape.rows() + 2.0 * shape.atoms());
        double room = Math.min(Integer.MAX_VALUE / 2.0, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY);
        if (entries > room) {
            return Optional.of(new Refusal(
                    String.format(
                            Locale.ROOT,
                            "The program for %,d x %,d columns has about %,.0f entries, and there is room for %,.0f.",
                            shape.atoms(),
                            shape.columns(),
                            entries,
                            room),
                    "Use fewer columns or a larger Java heap, or solve with a structured backend such as admm."));
        }
        return Optional.empty();
    }

    public ConicProgram program() {
        return program;
    }

    /** The point of the model that values and row duals of the program stand for. */
    public StructuredPoint pointOf(double[] values, double[] rowDuals) {
        double[][] coefficients = new double[targets][];
        double[][] duals = new double[targets][rows];
        for (int j = 0; j < targets; j++) {
            coefficients[j] = Arrays.copyOfRange(values, coefficient(0, j), coefficient(atoms, j));
            for (int k = 0; k < rows; k++) {
                duals[j][k] = rowDuals[j * rows + k] / model.radii()[j];
            }
        }
        return new StructuredPoint(Arrays.copyOf(values, atoms), coefficients, duals, 0);
    }

    private int coefficient(int atom, int target) {
        return atoms * (target + 1) + atom;
    }

    private void addWeightsAndCoefficients(ProgramBuilder builder) {
        for (double cost : model.costs()) {
            builder.addVariable(cost, 0, 1);
        }
        for (int e = 0; e < atoms * targets; e++) {
            builder.addVariable(0, 0, UNBOUNDED);
        }
    }

    private void addFit(ProgramBuilder builder) {
        double halfWidth = Double.isInfinite(model.norm().q()) ? 1 : 0;
        for (int j = 0; j < targets; j++) {
            double radius = model.radii()[j];
            for (int k = 0; k < rows; k++) {
                double centre = model.targets()[j][k] / radius;
                int row = builder.addRow(centre - halfWidth, centre + halfWidth);
                for (int i = 0; i < atoms; i++) {
                    builder.addEntry(row, coefficient(i, j), model.atoms()[i][k] / radius);
                }
            }
        }
    }

    private void addNorm(ProgramBuilder builder) {
        int rowsPerBall = model.norm().entrywise() ? rows * targets : rows;
        for (int first = 0; first < rows * targets; first += rowsPerBall) {
            if (model.norm().q() == 1) {
                addL1Ball(builder, first, rowsPerBall);
            } else if (model.norm().q() == 2) {
                addL2Ball(builder, first, rowsPerBall);
            }
        }
    }

    private static void addL1Ball(ProgramBuilder builder, int firstRow, int count) {
        int budget = builder.addRow(-UNBOUNDED, 1);
        for (int row = firstRow; row < firstRow + count; row++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                int part = builder.addVariable(0, 0, UNBOUNDED);
                builder.addEntry(row, part, sign);
                builder.addEntry(budget, part, 1);
            }
        }
    }

    private static void addL2Ball(ProgramBuilder builder, int firstRow, int count) {
        int[] members = new int[count];
        for (int k = 0; k < count; k++) {
            members[k] = builder.addVariable(0, -UNBOUNDED, UNBOUNDED);
            builder.addEntry(firstRow + k, members[k], 1);
        }
        builder.addCone(builder.addVariable(0, 1, 1), members);
    }

    private void addCaps(ProgramBuilder builder) {
        for (int j = 0; j < targets; j++) {
            for (int i = 0; i < atoms; i++) {
                int row = builder.addRow(-UNBOUNDED, 0);
                builder.addEntry(row, coefficient(i, j), 1);
                builder.addEntry(row, i, -1);
            }
        }
    }

    private void addTrace(ProgramBuilder builder, double trace) {
        int row = builder.addRow(trace, trace);
        for (int i = 0; i < atoms; i++) {
            builder.addEntry(row, i, 1);
        }
    }
}

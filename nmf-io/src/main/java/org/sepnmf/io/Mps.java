package org.sepnmf.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.api.spi.ConicProgram;

/**
 * Writes a program in free MPS, with every digit of each number. A cone becomes the quadratic constraint Σ member² −
 * head² ≤ 0 in a QCMATRIX section, an extension of CPLEX's that solvers for linear programs do not read.
 */
public final class Mps {
    private static final String OBJECTIVE = "cost";

    private final ConicProgram program;
    private final IntFunction<String> names;
    private final Writer out;

    private Mps(ConicProgram program, IntFunction<String> names, Writer out) {
        this.program = program;
        this.names = names;
        this.out = out;
    }

    /**
     * Writes to a stream, and leaves it open.
     *
     * @param names a name without spaces for each variable
     * @param remarks single lines, for the comment at the top
     */
    public static void write(ConicProgram program, IntFunction<String> names, List<String> remarks, OutputStream stream)
            throws IOException {
        Mps mps = new Mps(program, names, new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
        for (String remark : remarks) {
            mps.line("* " + remark);
        }
        // Clp reads fixed columns unless this line ends so.
        mps.line("NAME NMF FREE");
        mps.writeRows();
        mps.writeColumns();
        mps.writeSides();
        mps.writeBounds();
        mps.writeCones();
        mps.line("ENDATA");
        mps.out.flush();
    }

    private void writeRows() throws IOException {
        line("ROWS");
        fields("N", OBJECTIVE);
        for (int row = 0; row < program.rowLower().length; row++) {
            fields(kindOf(program.rowLower()[row], program.rowUpper()[row]), rowName(row));
        }
        for (int cone = 0; cone < program.cones().size(); cone++) {
            fields("L", coneName(cone));
        }
    }

    /** A row with two different bounds is an L with a range. */
    private static String kindOf(double lower, double upper) {
        if (Double.isFinite(upper)) {
            return lower == upper ? "E" : "L";
        }
        return Double.isFinite(lower) ? "G" : "N";
    }

    private void writeColumns() throws IOException {
        line("COLUMNS");
        SparseMatrix matrix = program.matrix();
        for (int v = 0; v < matrix.columns(); v++) {
            String name = names.apply(v);
            // Only an entry declares a variable, so one that is in no row needs its zero cost.
            if (program.objective()[v] != 0 || matrix.start(v) == matrix.start(v + 1)) {
                fields(name, OBJECTIVE, program.objective()[v]);
            }
            for (int e = matrix.start(v); e < matrix.start(v + 1); e++) {
                fields(name, rowName(matrix.row(e)), matrix.value(e));
            }
        }
    }

    private void writeSides() throws IOException {
        double[] lower = program.rowLower();
        double[] upper = program.rowUpper();
        line("RHS");
        for (int row = 0; row < lower.length; row++) {
            double side = Double.isFinite(upper[row]) ? upper[row] : lower[row];
            if (side != 0 && Double.isFinite(side)) {
                fields("rhs", rowName(row), side);
            }
        }
        line("RANGES");
        for (int row = 0; row < lower.length; row++) {
            double range = upper[row] - lower[row];
            if (range != 0 && Double.isFinite(range)) {
                fields("range", rowName(row), range);
            }
        }
    }

    /** Without a line, a variable lies between 0 and infinity. */
    private void writeBounds() throws IOException {
        line("BOUNDS");
        for (int v = 0; v < program.lower().length; v++) {
            double lower = program.lower()[v];
            double upper = program.upper()[v];
            if (lower == upper) {
                fields("FX", "bound", names.apply(v), lower);
                continue;
            }
            if (Double.isInfinite(lower)) {
                fields(Double.isInfinite(upper) ? "FR" : "MI", "bound", names.apply(v));
            } else if (lower != 0) {
                fields("LO", "bound", names.apply(v), lower);
            }
            if (Double.isFinite(upper)) {
                fields("UP", "bound", names.apply(v), upper);
            }
        }
    }

    private void writeCones() throws IOException {
        for (int k = 0; k < program.cones().size(); k++) {
            ConicProgram.Cone cone = program.cones().get(k);
            line("QCMATRIX " + coneName(k));
            for (int member : cone.members()) {
                fields(names.apply(member), names.apply(member), 1);
            }
            fields(names.apply(cone.head()), names.apply(cone.head()), -1);
        }
    }

    private static String rowName(int row) {
        return "r" + row;
    }

    private static String coneName(int cone) {
        return "cone" + cone;
    }

    private void fields(Object... fields) throws IOException {
        for (Object field : fields) {
            out.append(' ').append(field.toString());
        }
        out.append('\n');
    }

    private void line(String text) throws IOException {
        out.append(text).append('\n');
    }
}

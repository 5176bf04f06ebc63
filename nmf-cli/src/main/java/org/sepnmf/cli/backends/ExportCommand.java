package org.sepnmf.cli.backends;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.api.spi.ConicProgram;
import org.sepnmf.api.spi.Framework;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.cli.option.InputOptions;
import org.sepnmf.cli.option.ModelOptions;
import org.sepnmf.cli.option.PreparationOptions;
import org.sepnmf.cli.option.SweepOptions;
import org.sepnmf.cli.result.Loaded;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Mps;
import org.sepnmf.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes the whole model for another solver. */
@Command(
        name = "export",
        header = "Write the model as an MPS file, for any other solver.",
        description = {
            "This is the whole program, whose size grows with the square of the number of columns.",
            "Its optimum is the objective of factorize. The variable tJ is the weight of column J."
        },
        footer = {
            "%nExamples:",
            "  nmf export data.csv model.mps --noise 0.2",
            "  glpsol --freemps model.mps -o solution.txt"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ExportCommand implements Callable<Integer> {
    private static final String LEGEND =
            "tJ is the weight of column J, xI_J the share of column I in column J," + " and sK a part of a residual.";

    @Mixin
    private InputOptions input;

    @Parameters(index = "1", paramLabel = "OUTPUT", description = "The file to write: .mps, or .mps.gz to compress it.")
    private Path target;

    @Mixin
    private ModelOptions model;

    @Mixin
    private PreparationOptions preparation;

    @Mixin
    private SweepOptions sweeps;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".mps") && !name.endsWith(".mps.gz")) {
            throw new InvalidInputException(target + ": only MPS can be written. End the name in .mps or .mps.gz.");
        }
        Loaded loaded = Loaded.read(input::read, terminal);
        List<Path> inputs = new ArrayList<>(loaded.data().dataset().files());
        model.costsFile().ifPresent(inputs::add);
        Output output = Output.protecting(inputs);
        output.check(target);

        Problem problem = preparation.applyTo(model.problem(loaded.data().matrix()));
        Framework framework = Framework.load();
        StructuredModel whole = framework.formulate(problem, sweeps.options(), terminal::warn);
        ConicProgram program = framework.lower(whole);
        IntFunction<String> names = names(columnsOf(problem.matrix(), whole.atoms().length));
        List<String> remarks = List.of(Text.printable(terminal.commandLine()), LEGEND);
        output.write(target, stream -> Mps.write(program, names, remarks, stream));

        if (!problem.statesModel()) {
            terminal.note(
                    "This is the program on the scaled matrix, as in factorize. Give --noise or --model for the paper's.");
        } else if (problem.noise().isEmpty()) {
            terminal.note("The noise level was estimated, as by factorize. Give --noise to fix it.");
        }
        if (!program.cones().isEmpty()) {
            terminal.note("The cones are in QCMATRIX sections, which a solver for linear programs cannot read.");
        }
        report(loaded, program);
        return ExitCode.DONE;
    }

    private void report(Loaded loaded, ConicProgram program) {
        int variables = program.matrix().columns();
        int rows = program.matrix().rows();
        int cones = program.cones().size();
        terminal.result(
                json -> {
                    loaded.writeHead(json);
                    json.field("file", target)
                            .field("variables", variables)
                            .field("constraints", rows)
                            .field("cones", cones)
                            .field("entries", program.matrix().entries());
                },
                out -> out.println("Wrote " + target + ": " + Text.count(variables, "variable") + ", "
                        + Text.count(rows, "row") + (cones == 0 ? "" : ", " + Text.count(cones, "cone")) + "."));
    }

    /** The input's index of each column of the model, which leaves out the zero columns. */
    private int[] columnsOf(Matrix matrix, int count) {
        int[] nonZero = IntStream.range(0, matrix.columns())
                .filter(j -> Arrays.stream(matrix.column(j)).anyMatch(value -> value != 0))
                .toArray();
        if (nonZero.length == count) {
            return nonZero;
        }
        terminal.warn("Preparing the matrix left more columns zero, so the names in the file count the " + count
                + " others from 0, and are not indices of the input.");
        return IntStream.range(0, count).toArray();
    }

    private static IntFunction<String> names(int[] columns) {
        int count = columns.length;
        return variable -> {
            int block = variable / count;
            int column = columns[variable % count];
            if (block > count) {
                return "s" + (variable - count * (count + 1));
            }
            return block == 0 ? "t" + column : "x" + column + "_" + columns[block - 1];
        };
    }
}

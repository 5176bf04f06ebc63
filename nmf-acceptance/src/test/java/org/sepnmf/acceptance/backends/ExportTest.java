package org.sepnmf.acceptance.backends;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sepnmf.acceptance.ReferenceCase;
import org.sepnmf.cli.Main;

/** GLPK and Clp read each exported linear model, and find the reference optimum. */
class ExportTest {
    static Stream<ReferenceCase> cases() {
        return ReferenceCase.all().stream()
                .filter(known -> known.residualNorm().isLinear())
                .filter(known -> known.matrix().equals("tiny.csv")
                        || (known.matrix().equals("small.csv") && known.noise() == 0.2 && known.rho() == 1));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void glpsolFindsTheOptimum(ReferenceCase known, @TempDir Path folder) throws IOException {
        Path solution = folder.resolve("solution.txt");
        String log = output("glpsol", "--freemps", exported(known, folder), "-o", solution.toString());

        assertTrue(log.contains(known.isFeasible() ? "OPTIMAL LP SOLUTION" : "NO PRIMAL FEASIBLE SOLUTION"), log);
        if (known.isFeasible()) {
            String objective = Files.readString(solution).replaceAll("(?s).*?cost = (\\S+).*", "$1");
            assertEquals(known.objective(), Double.parseDouble(objective), 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void clpFindsTheOptimum(ReferenceCase known, @TempDir Path folder) throws IOException {
        String log = output("clp", exported(known, folder), "-dualsimplex");

        assertTrue(log.contains(known.isFeasible() ? "Optimal objective" : "PrimalInfeasible"), log);
        if (known.isFeasible()) {
            assertEquals(
                    known.objective(),
                    Double.parseDouble(log.replaceAll("(?s).*Optimal objective (\\S+).*", "$1")),
                    1e-6);
        }
    }

    private static String exported(ReferenceCase known, Path folder) {
        String model = folder.resolve("model.mps").toString();
        List<String> arguments = new ArrayList<>(known.arguments());
        arguments.add(0, "export");
        arguments.add(model);
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        assertEquals(0, Main.run(out, out, arguments.toArray(String[]::new)), said::toString);
        return model;
    }

    private static String output(String... command) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            return abort(command[0] + " is not installed.");
        }
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}

package org.sepnmf.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sepnmf.api.BackendInfo;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.command.FactorizeCommand;
import org.sepnmf.cli.option.ProblemOptions;
import org.sepnmf.cli.option.SolverOptions;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Dataset;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The API, {@code factorize} and {@code compare} agree on every setting. */
class SettingsTest {
    private static final String TABLE = "../nmf-api/src/test/resources/settings.txt";
    private static final CleanData DATA = Dataset.of(
                    Matrix.ofRows(new double[] {1, 0.1, 0.5}, new double[] {0.1, 1, 0.5}))
            .clean();

    private static Set<String> firstWordsOf(int field) throws IOException {
        return Files.readAllLines(Path.of(TABLE)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\\|", -1)[field].strip().split(" ", -1)[0])
                .filter(word -> !word.equals("-"))
                .collect(Collectors.toSet());
    }

    @Test
    void theTableHasEverySetterAndEveryOption() throws IOException {
        assertEquals(
                Stream.of(Problem.class, Options.class)
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .map(method -> method.getName())
                        .filter(name -> name.startsWith("with"))
                        .collect(Collectors.toSet()),
                firstWordsOf(0));
        assertEquals(
                Stream.of(new ProblemOptions(), new SolverOptions())
                        .flatMap(mixin -> CommandSpec.forAnnotatedObject(mixin).options().stream())
                        .map(OptionSpec::longestName)
                        .collect(Collectors.toSet()),
                firstWordsOf(3));
    }

    @ParameterizedTest(name = "{3}")
    @CsvFileSource(files = TABLE, delimiter = '|', nullValues = "-")
    void bothCommandsPassItOn(ArgumentsAccessor row, @TempDir Path folder) throws Exception {
        String getter = row.getString(1);
        String expected = row.getString(2);
        if (expected == null) {
            return;
        }
        Path costs = Files.writeString(folder.resolve("costs.txt"), "1\n2\n3\n");
        Path known = Files.writeString(folder.resolve("known.csv"), "1\n0.1\n");
        Path standards = Files.writeString(folder.resolve("standards.csv"), "sample,a,b\n2,0.5,0.5\n");
        String[] words = Stream.of(("data.csv " + row.getString(3)).split(" "))
                .map(word -> word.replace("COSTS", costs.toString())
                        .replace("KNOWN", known.toString())
                        .replace("STANDARDS", standards.toString()))
                .toArray(String[]::new);
        assertNotEquals(expected, value(getter, Problem.of(DATA.matrix()), Options.defaults()));

        CommandLine factorize = new CommandLine(new FactorizeCommand());
        factorize.parseArgs(words);
        Terminal terminal = (Terminal) factorize.getMixins().get("terminal");
        factorize.setErr(new PrintWriter(Writer.nullWriter()));
        Options options = ((SolverOptions) factorize.getMixins().get("solver")).options();
        assertEquals(
                expected,
                value(
                        getter,
                        ((ProblemOptions) factorize.getMixins().get("problemOptions"))
                                .pose(DATA::dataset, terminal)
                                .problem(),
                        options));

        Task compared = CommandLine.populateCommand(new Task(), words);
        String id = options.backend().replace(Options.AUTO, "admm");
        BackendInfo backend = Nmf.engine().backends().stream()
                .filter(info -> info.id().equals(id))
                .findFirst()
                .orElseThrow();
        assertEquals(
                expected,
                value(getter, compared.pose(DATA::dataset, terminal).problem(), compared.optionsFor(backend)));
    }

    private static String value(String getter, Problem problem, Options options) throws ReflectiveOperationException {
        Object owner = Stream.of(Problem.class.getMethods())
                        .anyMatch(method -> method.getName().equals(getter))
                ? problem
                : options;
        return owner.getClass().getMethod(getter).invoke(owner).toString();
    }
}

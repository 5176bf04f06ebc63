package org.sepnmf.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.result.Given;
import org.sepnmf.cli.result.Loaded;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Standards;
import picocli.CommandLine.Mixin;

/** The mixin for what to compute, in every command that factorizes. */
public final class ProblemOptions {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private PreparationOptions preparation = new PreparationOptions();

    @Mixin
    private KnownOptions known = new KnownOptions();

    @Mixin
    private CompositionsOption compositions = new CompositionsOption();

    /** The input, and the problem about its clean matrix. */
    public record Posed(Loaded input, Problem problem, Given given) {}

    /** Reads the input and the files that go with it. Known spectra leave the input only the rows that they cover. */
    public Posed pose(Supplier<Dataset> source, Terminal terminal) {
        long start = System.nanoTime();
        Dataset whole = Loaded.whileReading(source, terminal);
        Optional<KnownOptions.Known> held = known.readFor(whole, terminal);
        Loaded loaded =
                Loaded.read(() -> held.map(found -> found.lineup().input()).orElse(whole), start, terminal);
        CleanData data = loaded.data();
        Problem problem = method.applyTo(preparation.applyTo(model.problem(data.matrix())), data.dataset());
        List<String> labels = List.of();
        List<Path> files = new ArrayList<>(files());
        List<Diagnostic> warnings = new ArrayList<>();
        if (held.isPresent()) {
            Matrix spectra = held.get().lineup().on(data, OptionalDouble.empty(), terminal);
            if (!problem.sumToOne()) {
                Basis.of(spectra); // Refuses a spectrum of zeros.
            }
            problem = problem.withKnown(spectra);
            labels = Text.distinct(held.get().lineup().spectra().labels());
            files.addAll(held.get().files());
            warnings.addAll(held.get().warnings());
        }
        Optional<Standards> standards = compositions.readFor(data, terminal);
        if (standards.isPresent()) {
            Compositions tied = standards.get().compositions();
            for (Map.Entry<Integer, Integer> tie :
                    Given.ties(standards.get().parts(), labels).entrySet()) {
                tied = tied.withKnown(tie.getKey(), tie.getValue());
            }
            problem = problem.withCompositions(tied);
            warnings.addAll(standards.get().diagnostics());
        }
        return new Posed(
                loaded,
                problem,
                new Given(labels, standards.map(Standards::parts).orElse(List.of()), files, warnings));
    }

    public Method method() {
        return method.method();
    }

    /** The files that these options name, which must not be written over. */
    public List<Path> files() {
        return Stream.of(model.costsFile().stream(), known.files().stream(), compositions.files().stream())
                .flatMap(some -> some)
                .toList();
    }
}

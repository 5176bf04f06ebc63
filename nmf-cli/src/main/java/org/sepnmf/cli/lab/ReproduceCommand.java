package org.sepnmf.cli.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.cli.option.Choices;
import org.sepnmf.cli.option.SolverOptions;
import org.sepnmf.cli.output.JsonFile;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Interruption;
import org.sepnmf.cli.terminal.ProgressLine;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Output;
import org.sepnmf.lab.experiment.Algorithm;
import org.sepnmf.lab.experiment.Experiment;
import org.sepnmf.lab.experiment.Plan;
import org.sepnmf.lab.experiment.Results;
import org.sepnmf.lab.experiment.SwimmerRun;
import org.sepnmf.lab.generate.DataModel;
import org.sepnmf.lab.generate.Swimmer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nmf reproduce}. */
@Command(
        name = "reproduce",
        header = "Run the paper's experiments, and show the results beside its own.",
        description = {
            "Runs Hottopixx, SPA, XRAY, the LP with rho = 1 and 2, and our default on six data models under rising"
                    + " noise, and then on the swimmer. Prints the tables as Markdown, and writes tables.md, result.json,"
                    + " report.html with the curves, and trials.csv with every run.",
            "",
            "Ctrl-C keeps what is done, and the same command goes on from there. Runs share the --threads, one each."
                    + " --time-limit is for each solve, and is 20 s unless given. --seed is that of the first data set."
        },
        footer = {
            "%nExamples:",
            "  nmf reproduce --quick",
            "  nmf reproduce --out paper",
            "  nmf reproduce --models middle-pointwise --algorithms spa,default --levels 30"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReproduceCommand implements Callable<Integer> {
    private static final Duration SOLVE_LIMIT = Duration.ofSeconds(20);

    @Option(names = "--quick", order = 100, description = "A first look: --trials 2 --levels 2.")
    private boolean quick;

    @Option(
            names = "--trials",
            paramLabel = "N",
            order = 101,
            description = "Data sets at each noise level. Default: 25.")
    private @Nullable Integer trials;

    @Option(
            names = "--levels",
            paramLabel = "N",
            order = 102,
            description = "Noise levels from 0.01 to 1. The paper's tipping points are always among them. Default: 20.")
    private @Nullable Integer levels;

    @Option(
            names = "--models",
            paramLabel = "MODEL",
            order = 103,
            split = ",",
            converter = Models.class,
            completionCandidates = Models.class,
            description = "Some of: ${COMPLETION-CANDIDATES}. Default: all.")
    private List<DataModel> models = List.of(DataModel.values());

    @Option(
            names = "--algorithms",
            paramLabel = "NAME",
            order = 104,
            split = ",",
            converter = Algorithms.class,
            completionCandidates = Algorithms.class,
            description = "Some of: ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Algorithm> algorithms = List.of(Algorithm.values());

    @Option(names = "--out", paramLabel = "DIR", order = 500, description = "Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("nmf-reproduction");

    @Mixin
    private SolverOptions solver;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Options given = solver.options();
        Plan plan = new Plan(
                models,
                algorithms,
                Objects.requireNonNullElse(levels, quick ? 2 : 20),
                Objects.requireNonNullElse(trials, quick ? 2 : 25),
                given.seed());
        Files.createDirectories(out);
        Reproduction reproduction =
                run(plan, given.withTimeLimit(given.timeLimit().orElse(SOLVE_LIMIT)));

        Output output = Output.protecting(List.of());
        Path report = out.resolve("report.html");
        String tables = reproduction.scope() + "\n\n" + reproduction.markdown();
        JsonFile.write(output, out.resolve("result.json"), reproduction::writeTo);
        output.writeText(out.resolve("tables.md"), tables);
        output.writeText(report, ReproductionPage.html(reproduction, terminal.commandLine()));
        reproduction.warnings().forEach(terminal::warn);
        terminal.result(reproduction::writeTo, text -> text.println(tables + "The curves are in " + report));
        return reproduction.swimmer().isEmpty() ? ExitCode.LIMIT : ExitCode.DONE;
    }

    private Reproduction run(Plan plan, Options settings) throws IOException, InterruptedException {
        Engine engine = Nmf.engine();
        try (Interruption stop = Interruption.watch();
                ProgressLine progress = terminal.longProgress()) {
            Options options = settings.withCancellation(stop);
            Results results = new Experiment(engine, options)
                    .run(
                            plan,
                            out.resolve("trials.csv"),
                            (done, planned) -> progress.show(
                                    (double) done / planned, Text.count(done) + " of " + Text.count(planned, "run")));
            progress.show("The swimmer");
            List<SwimmerRun> swimmer =
                    stop.getAsBoolean() ? List.of() : SwimmerRun.compare(Swimmer.generate(), engine, options);
            return new Reproduction(results, stop.getAsBoolean() ? List.of() : swimmer);
        }
    }

    private static final class Models extends Choices<DataModel> {
        Models() {
            super(DataModel.class);
        }
    }

    private static final class Algorithms extends Choices<Algorithm> {
        Algorithms() {
            super(Algorithm.class);
        }
    }
}

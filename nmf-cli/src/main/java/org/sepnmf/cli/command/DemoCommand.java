package org.sepnmf.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.result.Given;
import org.sepnmf.cli.result.Loaded;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Format;
import org.sepnmf.io.ImageShape;
import org.sepnmf.io.Output;
import org.sepnmf.lab.generate.Scene;
import org.sepnmf.lab.generate.SpectralLibrary;
import org.sepnmf.lab.score.Matching;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job on a scene whose truth is known. The scene goes through a file, so that a user can go on from it. */
@Command(
        name = "demo",
        header = "Make up a small hyperspectral scene, factorize it, and write a report.",
        description = "The scene and its true spectra are saved too, to try the other commands on.",
        footer = {"%nExamples:", "  nmf demo", "  nmf score nmf-demo/W.csv nmf-demo/demo-truth.csv"})
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class DemoCommand implements Callable<Integer> {
    private static final int MATERIALS = 4;
    private static final int BANDS = 100;
    private static final int SIDE = 64;
    private static final double DECIBELS = 40;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "Where to write. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("nmf-demo");

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Another seed gives another scene. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        Output output = Output.protecting(List.of());
        Destination destination = new Destination(folder, Format.CSV, true, null);
        destination.check(output);

        SpectralLibrary truth = SpectralLibrary.builtIn(BANDS).choose(MATERIALS, seed);
        Dataset scene = Dataset.of(Scene.of(truth.spectra())
                .size(SIDE, SIDE)
                .snr(DECIBELS)
                .seed(seed)
                .generate()
                .inMemory()
                .matrix());
        Path file = folder.resolve("demo-scene.img");
        output.writeMatrix(scene.withImage(ImageShape.of(SIDE, SIDE)).withWavelengths(truth.wavelengths(), "nm"), file);
        output.writeMatrix(Dataset.of(truth.spectra()), folder.resolve("demo-truth.csv"));

        Loaded loaded = Loaded.read(() -> Dataset.read(file), terminal);
        Problem problem = Problem.of(loaded.data().matrix()).withRank(MATERIALS);
        String command = Text.shellWords(
                List.of("nmf", "factorize", file.toString(), "--rank", "" + MATERIALS, "--out", folder.toString()));
        return new FactorizeJob(terminal, destination, output)
                .run(
                        new RunRecord.Request(
                                loaded,
                                problem,
                                Options.defaults(),
                                command,
                                List.of(),
                                Optional.empty(),
                                Given.NOTHING),
                        List.of(),
                        (out, run) -> introduce(out, run, truth));
    }

    private static void introduce(PrintWriter out, RunRecord run, SpectralLibrary truth) {
        out.println("Mixed " + MATERIALS + " made-up materials into a scene, added noise, and ran:");
        out.println("  " + run.request().command());
        if (run.hasColumns()) {
            double angle = Matching.of(run.answer().w(), truth.spectra()).meanAngle();
            out.println("On average, the spectra found are " + Text.number(angle, 2) + " degrees from the true ones.");
        }
        out.println();
    }
}

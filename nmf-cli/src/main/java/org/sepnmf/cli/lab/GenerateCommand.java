package org.sepnmf.cli.lab;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.output.JsonFile;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.ProgressLine;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.lab.generate.DataModel;
import org.sepnmf.lab.generate.Dataset;
import org.sepnmf.lab.generate.SpectralLibrary;
import org.sepnmf.lab.generate.Swimmer;
import org.sepnmf.lab.generate.Synthetic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nmf generate}. */
@Command(
        name = "generate",
        header = "Make data with a known truth: the paper's models, the swimmer, or a scene.",
        description = "Beside NAME.EXT go NAME.W.EXT and NAME.H.EXT with the true factors (W as CSV beside an image),"
                + " and NAME.truth.json with the pure columns, the outliers and the noise level to give to factorize."
                + " Columns are computed as they are written, so the file may be larger than memory.",
        footer = {
            "%nExamples:",
            "  nmf generate data.npy --model middle-sparse --columns 100000 --noise 0.05",
            "  nmf generate swimmer.csv --model swimmer",
            "  nmf generate scene.img --library USGS_1995_Library.mat --rank 6 --snr 30"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class GenerateCommand implements Callable<Integer> {
    private static final String SWIMMER = "swimmer";
    private static final String SCENE = "scene";
    private static final List<String> NOT_OF_SCENES = List.of("--columns", "--noise");
    private static final List<String> OF_RANDOM_DATA =
            List.of("--rows", "--rank", "--duplicates", "--outliers", "--seed");

    @Parameters(paramLabel = "OUTPUT", description = "The file: .csv, .tsv, .npy, .mat, .img (ENVI), .tif or .mtx.")
    private Path output;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            order = 100,
            completionCandidates = Models.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: scene with any of its options, or else the first.")
    private @Nullable String model;

    @Option(
            names = {"--rows", "--bands"},
            paramLabel = "M",
            order = 101,
            description = "Default: 50; for a scene, the library's bands, or 160.")
    private @Nullable Integer rows;

    @Option(names = "--columns", paramLabel = "N", order = 102, description = "Default: 100. A scene takes --shape.")
    private int columns = 100;

    @Option(names = "--rank", paramLabel = "R", order = 103, description = "Default: 10; for a scene, 5.")
    private @Nullable Integer rank;

    @Option(
            names = "--noise",
            paramLabel = "EPS",
            order = 104,
            description = "The largest l1 norm of a column's noise. Default: ${DEFAULT-VALUE}. A scene takes --snr.")
    private double noise = 0.05;

    @Option(names = "--duplicates", paramLabel = "N", order = 105, description = "More copies of each pure column.")
    private int duplicates;

    @Option(
            names = {"--outliers", "--bad-pixels"},
            paramLabel = "N",
            order = 106,
            description = "Columns that the components do not explain.")
    private int outliers;

    @Option(names = "--seed", paramLabel = "N", order = 107, description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Mixin(name = SCENE)
    private SceneOptions scene;

    @Mixin
    private Terminal terminal;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        Generated.Names names = Generated.Names.beside(output);
        String kind = Objects.requireNonNullElse(
                model, sceneOptions().stream().anyMatch(this::isGiven) ? SCENE : DataModel.DIRICHLET_DENSE.id());
        Generated generated = switch (kind) {
            case SCENE -> generateScene();
            case SWIMMER -> {
                refuse("does not apply to the swimmer", sceneOptions(), NOT_OF_SCENES, OF_RANDOM_DATA);
                yield new Generated(Swimmer.generate(), Optional.empty(), Optional.empty());
            }
            default -> new Generated(generateSynthetic(kind), Optional.empty(), Optional.empty());
        };
        List<String> warnings;
        try (ProgressLine progress = terminal.progress()) {
            progress.show("Writing " + output);
            warnings = generated.writeMatrices(names);
        }
        warnings.forEach(terminal::warn);
        Consumer<JsonWriter> truth = json -> {
            json.schemaVersion().field("model", kind).field("seed", kind.equals(SWIMMER) ? null : seed);
            generated.writeTruth(json);
            json.object(
                            "files",
                            files -> files.field("data", names.data())
                                    .field("w", names.w())
                                    .field("h", names.h())
                                    .field("truth", names.truth()))
                    .field("command", terminal.commandLine());
        };
        JsonFile.write(generated.output(), names.truth(), truth);
        terminal.result(truth, out -> print(out, kind, generated.data(), names));
        return ExitCode.DONE;
    }

    private Dataset generateSynthetic(String kind) {
        DataModel dataModel = Arrays.stream(DataModel.values())
                .filter(candidate -> candidate.id().equals(kind))
                .findAny()
                .orElseThrow(() -> new InvalidInputException(
                        "There is no model '" + kind + "'. Give one of " + String.join(", ", new Models()) + "."));
        refuse("is for --model scene only", sceneOptions());
        return Synthetic.of(dataModel)
                .size(Objects.requireNonNullElse(rows, 50), columns)
                .rank(Objects.requireNonNullElse(rank, 10))
                .noise(noise)
                .duplicates(duplicates)
                .outliers(outliers)
                .seed(seed)
                .generate();
    }

    private Generated generateScene() {
        refuse("does not apply to a scene, which takes --shape and --snr", NOT_OF_SCENES);
        if (isGiven("--spectra")) {
            refuse("follows from --spectra", List.of("--rank"));
        }
        if (!isGiven("--library")) {
            refuse("is about the file given with --library", SceneOptions.OF_LIBRARY);
        }
        var file = scene.readLibrary(terminal);
        SpectralLibrary library = file.map(table -> scene.spectraIn(table, terminal))
                .map(all -> rows == null ? all : all.withBands(rows))
                .orElseGet(() -> SpectralLibrary.builtIn(Objects.requireNonNullElse(rows, 160)));
        SpectralLibrary materials = scene.choose(library, Objects.requireNonNullElse(rank, 5), seed);
        Dataset data = scene.scene(materials)
                .duplicates(duplicates)
                .badPixels(outliers)
                .seed(seed)
                .generate();
        return new Generated(data, Optional.of(materials), file);
    }

    private List<String> sceneOptions() {
        return Objects.requireNonNull(command.mixins().get(SCENE)).options().stream()
                .map(OptionSpec::longestName)
                .toList();
    }

    private boolean isGiven(String option) {
        return command.commandLine().getParseResult().hasMatchedOption(option);
    }

    /** No option is ignored in silence. */
    @SafeVarargs
    private void refuse(String reason, List<String>... groups) {
        for (List<String> options : groups) {
            options.stream().filter(this::isGiven).findFirst().ifPresent(option -> {
                throw new InvalidInputException(option + " " + reason + ". Leave it out.");
            });
        }
    }

    private static void print(PrintWriter out, String kind, Dataset data, Generated.Names names) {
        out.println("Wrote " + names.data() + ": " + kind + ", "
                + Text.count(data.matrix().rows()) + " x "
                + Text.count(data.matrix().columns())
                + data.layout()
                        .map(layout -> " (an image of " + layout.lines() + "x" + layout.samples() + ")")
                        .orElse("")
                + ", rank " + data.rank() + ", noise level " + Text.number(data.noise(), 4) + ".");
        out.println("Pure columns: " + data.plantedColumns());
        out.println("The truth is in " + names.w() + ", " + names.h() + " and " + names.truth());
    }

    private static final class Models implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Arrays.stream(DataModel.values()).map(DataModel::id), Stream.of(SWIMMER, SCENE))
                    .iterator();
        }
    }
}

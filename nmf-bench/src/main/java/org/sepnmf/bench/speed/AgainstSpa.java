package org.sepnmf.bench.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Output;

/** What the certified answer costs: the whole process, over that of the release with {@code --method spa}. */
public final class AgainstSpa {
    private static final String METHOD =
            "Seconds for the whole process, with a 2 GB heap. SPA is that of de907b9, run in turn with ours.";

    private final Bench bench;
    private final CommandRunner ours;
    private final CommandRunner release;
    private final List<Ratio> ratios = new ArrayList<>();
    private final Table table = new Table("Input", "Size", "Rank", "Status", "Default", "SPA", "Ratio", "Solve alone");

    private AgainstSpa(Bench bench) {
        this.bench = bench;
        ours = new CommandRunner(bench);
        release = CommandRunner.ofRelease(bench);
    }

    public static void suite(Bench bench) throws IOException {
        JsonNode sets =
                new ObjectMapper().readTree(bench.suite().resolve("suite.json").toFile());
        for (String section : List.of("angles", "topics")) {
            boolean text = section.equals("topics");
            AgainstSpa comparison = new AgainstSpa(bench);
            sets.get(section).properties().stream()
                    .limit(bench.size(Integer.MAX_VALUE, 1))
                    .forEach(set -> comparison.add(
                            set.getKey(),
                            bench.suite().resolve(set.getKey() + (text ? ".counts.npz" : ".npz")),
                            set.getValue().get("rank").asInt(),
                            text ? "" : " --var M"));
            comparison.table.row("Geometric mean", "", "", "", "", "", Ratio.geometricMean(comparison.ratios), "");
            bench.report(text ? "The corpora against SPA" : "The suite against SPA", METHOD, comparison.table);
        }
    }

    public static void large(Bench bench) {
        Path library = bench.data("usgs/USGS_1995_Library.mat");
        AgainstSpa comparison = new AgainstSpa(bench);
        comparison.add("Samson, tiled", tiledSamson(bench), 3, "");
        String scene =
                "--model scene --rows 160 --rank 6 --pure-share 0.2 --snr 30 --shape " + bench.size(250, 10) + "x400";
        comparison.add("Made-up spectra", comparison.ours.generate("scene.npy", scene), 6, "");
        comparison.add("USGS spectra", comparison.ours.generate("usgs.npy", scene, "--library=" + library), 6, "");
        bench.report(
                "Large scenes against SPA",
                "Samson has fresh noise at 40 dB. In the others a fifth of the pixels are at least 90% pure, at 30 dB. "
                        + METHOD,
                comparison.table);
    }

    public static void shapes(Bench bench) {
        AgainstSpa comparison = new AgainstSpa(bench);
        int[][] shapes = {
            {3000, 200, 5}, {20_000, 200, 5}, {200, 20_000, 10}, {200, 20_000, 30}, {200, 20_000, 100}, {200, 3000, 150}
        };
        for (int[] shape : Arrays.copyOf(shapes, bench.size(shapes.length, 1))) {
            String options = "--model dirichlet-dense --noise 0.1 --rows " + shape[0] + " --columns " + shape[1]
                    + " --rank " + shape[2];
            comparison.add(
                    "Dirichlet", comparison.ours.generate(shape[0] + "-" + shape[2] + ".npy", options), shape[2], "");
        }
        bench.report("Tall matrices and high ranks against SPA", METHOD, comparison.table);
    }

    private static Path tiledSamson(Bench bench) {
        Matrix samson = Dataset.read(bench.data("samson/samson_1.mat")).matrix();
        double[][] pixels =
                IntStream.range(0, samson.columns()).mapToObj(samson::column).toArray(double[][]::new);
        double deviation = 0.01
                * Math.sqrt(Arrays.stream(pixels)
                        .flatMapToDouble(Arrays::stream)
                        .map(x -> x * x)
                        .average()
                        .orElseThrow());
        Matrix tiled = new Matrix() {
            @Override
            public int rows() {
                return samson.rows();
            }

            @Override
            public int columns() {
                return bench.size(1_000_000, 10_000);
            }

            @Override
            public void readColumns(int first, int count, double[][] target) {
                for (int k = 0; k < count; k++) {
                    SplittableRandom random = new SplittableRandom(bench.seed() << 32 | (first + k));
                    for (int i = 0; i < rows(); i++) {
                        target[k][i] = pixels[(first + k) % pixels.length][i] + deviation * random.nextGaussian();
                    }
                }
            }
        };
        Path file = bench.file("tiled.npy");
        Output.protecting(List.of()).writeMatrix(Dataset.of(tiled), file);
        return file;
    }

    /** The two take turns, since a shared machine's speed drifts. The pair with the median ratio is shown. */
    private void add(String name, Path input, int rank, String more) {
        String options = "--rank " + rank + more;
        List<CommandRunner.Run> pair = bench.median(
                () -> List.of(
                        ours.factorizeOnce(input, "2g", options),
                        release.factorizeOnce(input, "2g", options + " --method spa")),
                runs -> runs.get(0).seconds() / runs.get(1).seconds());
        CommandRunner.Run lp = pair.get(0);
        Ratio ratio = new Ratio(lp.seconds() / pair.get(1).seconds(), false);
        ratios.add(ratio);
        table.row(
                name,
                lp.shape(),
                rank,
                lp.status(),
                Text.number(lp.seconds(), 3),
                Text.number(pair.get(1).seconds(), 3),
                ratio,
                Text.number(lp.solveSeconds(), 2));
    }
}

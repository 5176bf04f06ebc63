package org.sepnmf.bench.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.lab.generate.Scene;
import org.sepnmf.lab.generate.SpectralLibrary;

/** What the program itself adds: every method with and without the same choosing and refining. */
public final class Methods {
    private static final int SIDE = 48;
    private static final int RANK = 6;
    private static final double SPIKED_SHARE = 0.05;

    private record Case(Problem problem, Matrix truth) {}

    private Methods() {}

    public static void run(Bench bench) {
        report(
                bench,
                "Every method on the suite",
                "The geometric mean over the sets.",
                SuiteSet.all(bench.suite(), "angles").stream()
                        .map(set -> new Case(set.problem(), set.truth()))
                        .toList());
        SpectralLibrary library = Scenes.library(bench);
        int count = bench.size(20, 2);
        String scenes = "The geometric mean over " + count + " scenes of " + SIDE + " x " + SIDE + " pixels and " + RANK
                + " USGS spectra at 30 dB. ";
        report(
                bench,
                "Every method under spikes",
                scenes + "A twentieth of the pixels have a spike of 1 to 10 times their peak in one band.",
                IntStream.range(0, count)
                        .mapToObj(k -> scene(library, 1000 * bench.seed() + 100 + k, true))
                        .toList());
        report(
                bench,
                "Every method with rare materials",
                scenes + "Two of the materials fill at most 9 pixels each.",
                IntStream.range(0, count)
                        .mapToObj(k -> scene(library, 1000 * bench.seed() + 200 + k, false))
                        .toList());
    }

    private static Case scene(SpectralLibrary library, long seed, boolean spiked) {
        Matrix truth = library.choose(RANK, seed).spectra();
        Matrix scene = Scene.of(truth)
                .size(SIDE, SIDE)
                .rareMaterials(spiked ? 0 : 2)
                .seed(seed)
                .generate()
                .matrix();
        double[][] pixels =
                IntStream.range(0, scene.columns()).mapToObj(scene::column).toArray(double[][]::new);
        Random random = new Random(seed);
        for (double[] pixel : pixels) {
            if (spiked && random.nextDouble() < SPIKED_SHARE) {
                pixel[random.nextInt(pixel.length)] +=
                        random.nextDouble(1, 10) * Arrays.stream(pixel).max().orElseThrow();
            }
        }
        return new Case(Problem.of(Matrix.ofColumns(pixels)).withRank(RANK), truth);
    }

    private static void report(Bench bench, String heading, String explanation, List<Case> cases) {
        Table table = new Table("Method", "Own picks", "Own picks, refined", "Chosen", "Chosen, refined");
        for (Method method : Method.values()) {
            List<Object> cells = new ArrayList<>(List.of(method == Method.NFINDR ? "N-FINDR" : method.toString()));
            for (Selection selection :
                    List.of(method == Method.LP ? Selection.TOP : Selection.AUTO, Selection.TYPICAL)) {
                List<double[]> angles = cases.parallelStream()
                        .map(one -> angles(one, method, selection, bench.seed()))
                        .toList();
                IntStream.range(0, 2)
                        .forEach(k -> cells.add(Contender.degrees(
                                SuiteSet.geometricMean(angles.stream().mapToDouble(pair -> pair[k])))));
            }
            bench.log(cells.toString());
            table.row(cells.toArray());
        }
        bench.report(
                heading,
                explanation
                        + " Angles are in degrees. The program's own picks are its largest weights; \"chosen\" is --select typical.",
                table);
    }

    private static double[] angles(Case one, Method method, Selection selection, long seed) {
        Problem problem =
                one.problem.withMethod(method).withSelection(selection).withEvidence(false);
        return Stream.of(problem, problem.withRefinement(true))
                .map(asked -> Contender.ENGINE.factorize(asked, Contender.OPTIONS.withSeed(seed)))
                .mapToDouble(answer -> Contender.angle(answer, one.truth))
                .toArray();
    }
}

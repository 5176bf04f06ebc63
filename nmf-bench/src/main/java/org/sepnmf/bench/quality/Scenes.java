package org.sepnmf.bench.quality;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.lab.generate.Dataset;
import org.sepnmf.lab.generate.LibraryTable;
import org.sepnmf.lab.generate.Scene;
import org.sepnmf.lab.generate.SpectralLibrary;

/** Scenes mixed from the USGS library, for every combination of rank, SNR and hardship. */
public final class Scenes {
    private static final int SIDE = 64;
    private static final int[] RANKS = {3, 5, 8, 12};
    private static final int[] DECIBELS = {20, 30, 40, 50};
    private static final int[] PURE_PERCENT = {0, 5, 20};

    enum Hardship {
        NONE,
        UNEVEN_BRIGHTNESS,
        RARE_MATERIALS,
        BAD_PIXELS,
        ALL_THREE;

        boolean includes(Hardship one) {
            return this == one || this == ALL_THREE;
        }
    }

    record Recipe(int rank, int snr, Hardship hardship, int purePercent, long seed) {
        Dataset generate(SpectralLibrary library) {
            return Scene.of(library.choose(rank, seed).spectra())
                    .size(SIDE, SIDE)
                    .snr(snr)
                    .pureShare(purePercent / 100.0)
                    .brightnessSpread(hardship.includes(Hardship.UNEVEN_BRIGHTNESS) ? 0.5 : 0)
                    .rareMaterials(hardship.includes(Hardship.RARE_MATERIALS) ? Math.max(1, rank / 4) : 0)
                    .badPixels(hardship.includes(Hardship.BAD_PIXELS) ? 4 : 0)
                    .seed(seed)
                    .generate()
                    .inMemory();
        }
    }

    private record Outcome(Recipe recipe, Map<Contender, Double> angles, boolean certified) {
        double angle(Contender contender) {
            return Objects.requireNonNull(angles.get(contender));
        }
    }

    private Scenes() {}

    static SpectralLibrary library(Bench bench) {
        return LibraryTable.read(
                org.sepnmf.io.Dataset.read(bench.data("usgs/USGS_1995_Library.mat"))
                        .matrix(),
                List.of(),
                OptionalInt.empty(),
                bench::log);
    }

    public static void run(Bench bench) {
        SpectralLibrary library = library(bench);
        List<Outcome> outcomes = recipes(bench).parallelStream()
                .map(recipe -> measure(bench, recipe, library))
                .toList();

        Table means = new Table(Contender.titlesAfter("Scenes", "Count"));
        addMeans(means, "all", outcomes);
        addGroups(means, outcomes, Recipe::rank, rank -> "rank " + rank);
        addGroups(means, outcomes, Recipe::snr, snr -> snr + " dB");
        addGroups(means, outcomes, Recipe::purePercent, percent -> percent + "% nearly pure");
        addGroups(means, outcomes, Recipe::hardship, hardship -> "hardship: " + Text.name(hardship));
        bench.report(
                "Scenes from the USGS library",
                "The mean spectral angle to the true spectra, in degrees, given the rank alone. Each scene has " + SIDE
                        + " x " + SIDE
                        + " pixels and its own random spectra. Uneven brightness is within 0.5 and 1.5; a"
                        + " quarter of the materials are rare, in at most 9 pixels each; 4 pixels are bad. The default was"
                        + " certified on "
                        + outcomes.stream().filter(Outcome::certified).count() + " of "
                        + outcomes.size() + " scenes.",
                means);
        bench.report(
                "Scene by scene",
                "The scenes on which we were better and worse than each greedy method, by more than 5% of its angle.",
                duels(outcomes));
    }

    /** A quick run takes one rank for each SNR and hardship, as in a Latin square, so that no two settings go together. */
    static List<Recipe> recipes(Bench bench) {
        Hardship[] hardships = Hardship.values();
        List<Recipe> recipes = new ArrayList<>();
        for (int s = 0; s < DECIBELS.length; s++) {
            for (int h = 0; h < hardships.length; h++) {
                for (int k = 0; k < bench.size(RANKS.length, 1); k++) {
                    int r = (s + h + k) % RANKS.length;
                    int index = (s * hardships.length + h) * RANKS.length + r;
                    int purePercent = PURE_PERCENT[index % PURE_PERCENT.length];
                    recipes.add(
                            new Recipe(RANKS[r], DECIBELS[s], hardships[h], purePercent, 1000 * bench.seed() + index));
                }
            }
        }
        return recipes;
    }

    private static Outcome measure(Bench bench, Recipe recipe, SpectralLibrary library) {
        Dataset scene = recipe.generate(library);
        Map<Contender, Factorization> answers = new EnumMap<>(Contender.class);
        Map<Contender, Double> angles = new EnumMap<>(Contender.class);
        for (Contender contender : Contender.values()) {
            Factorization answer =
                    contender.solve(Problem.of(scene.matrix()).withRank(recipe.rank()), Contender.OPTIONS);
            answers.put(contender, answer);
            angles.put(contender, Contender.angle(answer, scene.w()));
        }
        Factorization ours = Objects.requireNonNull(answers.get(Contender.DEFAULT));
        bench.log(recipe + ": "
                + angles.entrySet().stream()
                        .map(entry -> entry.getKey().title + " " + Contender.degrees(entry.getValue()))
                        .collect(Collectors.joining(", "))
                + "; " + Text.name(ours.status()) + " in " + Text.number(Text.seconds(ours.solveTime()), 2)
                + " s at " + Text.number(ours.noise().orElse(Double.NaN) / scene.noise(), 3) + " times the true noise");
        return new Outcome(recipe, angles, ours.status() == Status.OPTIMAL);
    }

    private static <K extends Comparable<K>> void addGroups(
            Table table, List<Outcome> outcomes, Function<Recipe, K> key, Function<K, String> name) {
        outcomes.stream()
                .collect(groupingBy(outcome -> key.apply(outcome.recipe()), TreeMap::new, toList()))
                .forEach((value, group) -> addMeans(table, name.apply(value), group));
    }

    private static void addMeans(Table table, String name, List<Outcome> group) {
        List<Object> cells = new ArrayList<>(List.of(name, group.size()));
        for (Contender contender : Contender.values()) {
            cells.add(Contender.degrees(
                    group.stream().collect(Collectors.averagingDouble(outcome -> outcome.angle(contender)))));
        }
        table.row(cells.toArray());
    }

    private static Table duels(List<Outcome> outcomes) {
        Table table = new Table("Ours", "Against", "Better", "Worse", "Median ratio of the angles");
        for (Contender ours : List.of(Contender.DEFAULT, Contender.REFINED)) {
            for (Contender greedy : Contender.GREEDY) {
                addDuel(table, ours, greedy.title, outcomes, outcome -> outcome.angle(greedy));
            }
            addDuel(
                    table,
                    ours,
                    "the best of the three on each scene",
                    outcomes,
                    outcome -> Collections.min(
                            Contender.GREEDY.stream().map(outcome::angle).toList()));
        }
        return table;
    }

    private static void addDuel(
            Table table, Contender ours, String name, List<Outcome> outcomes, ToDoubleFunction<Outcome> theirs) {
        double[] ratios = outcomes.stream()
                .mapToDouble(outcome -> outcome.angle(ours) / theirs.applyAsDouble(outcome))
                .sorted()
                .toArray();
        table.row(
                ours.title,
                name,
                Arrays.stream(ratios).filter(ratio -> ratio < 0.95).count(),
                Arrays.stream(ratios).filter(ratio -> ratio > 1.05).count(),
                Text.number(ratios[ratios.length / 2], 2));
    }
}

package org.sepnmf.cli.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.lab.score.Angles;

/**
 * The library's nearest spectra to each component, by the spectral angle over the bands that both have.
 *
 * @param matches for each component, the best first
 * @param unranked the names of the spectra that have too few of some component's bands
 */
public record Identification(List<List<Match>> matches, List<String> unranked) {
    /** A tenth of a radian, the customary limit of the spectral angle mapper. */
    public static final double POOR = Math.toDegrees(0.1);

    public static final int USUAL_COUNT = 5;

    /**
     * One spectrum of the library.
     *
     * @param index its place in the library's file
     * @param angle in degrees
     * @param bands how many were compared
     * @param curve its values on the component's bands, scaled to fit it
     */
    public record Match(int index, String name, double angle, int bands, double[] curve) {
        public boolean isPoor() {
            return angle > POOR;
        }

        public String describe() {
            return name + " (" + Text.number(angle, 2) + "°" + (isPoor() ? ", poor)" : ")");
        }
    }

    /** The components must be on the same rows as the library. */
    public static Identification of(double[][] components, Spectra library, int count) {
        Set<String> unranked = new LinkedHashSet<>();
        List<List<Match>> matches = Stream.of(components)
                .map(component -> nearest(component, library, count, unranked))
                .toList();
        return new Identification(matches, List.copyOf(unranked));
    }

    private static List<Match> nearest(double[] component, Spectra library, int count, Set<String> unranked) {
        List<Match> all = IntStream.range(0, library.count())
                .mapToObj(k -> match(component, library, k))
                .toList();
        int most = all.stream().mapToInt(Match::bands).max().orElseThrow();
        if (most < 2) {
            throw new InvalidInputException(
                    "A component shares fewer than two bands with the library. Give a library of the same range.");
        }
        // On a few bands, anything matches.
        Map<Boolean, List<Match>> full =
                all.stream().collect(Collectors.partitioningBy(match -> 2 * match.bands() > most));
        full.getOrDefault(false, List.of()).forEach(match -> unranked.add(match.name()));
        return full.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparingDouble(Match::angle))
                .limit(count)
                .toList();
    }

    private static Match match(double[] component, Spectra library, int k) {
        double[] spectrum = library.values()[k];
        int[] bands = IntStream.range(0, component.length)
                .filter(band -> !Double.isNaN(component[band] + spectrum[band]))
                .toArray();
        double factor = IntStream.of(bands)
                        .mapToDouble(band -> component[band] * spectrum[band])
                        .sum()
                / IntStream.of(bands)
                        .mapToDouble(band -> spectrum[band] * spectrum[band])
                        .sum();
        return new Match(
                library.indices().get(k),
                library.name(k),
                Angles.spectral(Spectra.at(bands, component), Spectra.at(bands, spectrum)),
                bands.length,
                Arrays.stream(spectrum).map(value -> factor * value).toArray());
    }

    public Match best(int component) {
        return matches.get(component).get(0);
    }

    /** Names the spectra that were not ranked, and the components whose best match is poor. */
    public List<Diagnostic> warnings(IntFunction<String> names) {
        List<String> poor = IntStream.range(0, matches.size())
                .filter(k -> best(k).isPoor())
                .mapToObj(names)
                .toList();
        List<Diagnostic> warnings = new ArrayList<>();
        if (!unranked.isEmpty()) {
            warnings.add(new Diagnostic(
                    Diagnostic.Code.PARTIAL_OVERLAP,
                    "These spectra of the library have at most half of the bands, and were not ranked: "
                            + Text.firstOf(unranked, String::valueOf) + "."));
        }
        if (!poor.isEmpty()) {
            warnings.add(new Diagnostic(
                    Diagnostic.Code.POOR_MATCH,
                    "The best match is poor, over " + Text.number(POOR, 2) + " degrees away, for "
                            + String.join(", ", poor)
                            + ". The library may lack the material, or the component may be a mixture or noisy."));
        }
        return warnings;
    }

    /** For each component, a list of objects. */
    public List<List<JsonWriter.Fields>> asJson() {
        return matches.stream()
                .map(list -> list.stream()
                        .<JsonWriter.Fields>map(match -> json -> json.field("index", match.index())
                                .field("name", match.name())
                                .field("angle", match.angle())
                                .field("poor", match.isPoor())
                                .field("bands", match.bands()))
                        .toList())
                .toList();
    }
}

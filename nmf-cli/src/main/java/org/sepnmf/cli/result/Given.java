package org.sepnmf.cli.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Diagnostic;

/**
 * What the user's files say of the components.
 *
 * @param known the labels of the known spectra; empty if they have none
 * @param parts the headings of the compositions
 * @param files those that were read
 * @param warnings which have been said
 */
public record Given(List<String> known, List<String> parts, List<Path> files, List<Diagnostic> warnings) {
    public static final Given NOTHING = new Given(List.of(), List.of(), List.of(), List.of());

    public boolean hasNames() {
        return !known.isEmpty() || !parts.isEmpty();
    }

    /** For each heading that is one of the names, the place of that name. Case counts only where it tells names apart. */
    public static Map<Integer, Integer> ties(List<String> headings, List<String> names) {
        Map<Integer, Integer> ties = new TreeMap<>();
        for (int part = 0; part < headings.size(); part++) {
            String heading = headings.get(part);
            int place = names.contains(heading)
                    ? names.indexOf(heading)
                    : IntStream.range(0, names.size())
                            .filter(k -> names.get(k).equalsIgnoreCase(heading))
                            .findFirst()
                            .orElse(-1);
            if (place >= 0) {
                ties.put(part, place);
            }
        }
        return ties;
    }

    /** The compositions with each of these parts tied to its component. */
    public static Compositions tied(Compositions compositions, Map<Integer, Integer> ties) {
        Compositions tied = compositions;
        for (Map.Entry<Integer, Integer> tie : ties.entrySet()) {
            tied = tied.withComponent(tie.getKey(), tie.getValue());
        }
        return tied;
    }

    /** The names with these others in their places. */
    public static List<String> renamed(List<String> names, List<Integer> places, List<String> others) {
        List<String> all = new ArrayList<>(names);
        for (int k = 0; k < Math.min(places.size(), others.size()); k++) {
            all.set(places.get(k), others.get(k));
        }
        return all;
    }
}

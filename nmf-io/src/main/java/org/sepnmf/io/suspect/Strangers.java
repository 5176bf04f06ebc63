package org.sepnmf.io.suspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.text.NumberText;

/** Finds the rows or columns that are no measurements. Programs put those first or last, so only the ends are tested. */
final class Strangers {
    private static final int AT_EACH_END = 3;

    /** Among more lines than this, a telling name in the middle is more likely a word of a vocabulary. */
    private static final int FEW_LINES = 40;

    private Strangers() {}

    static void warn(Side side, boolean image, Reading reading) {
        Map<Integer, Trait> found = find(side);
        // Whether the first line of a table is its labels has been judged already, or said.
        if (found.get(0) == Trait.AXIS && reading.hasJudgedLabels()) {
            found.remove(0);
        }
        if (found.isEmpty()) {
            return;
        }
        String noun = !side.rows() ? "column" : image ? "band" : "row";
        StringJoiner facts = new StringJoiner(", and ");
        StringJoiner list = new StringJoiner(",");
        found.forEach((k, trait) -> {
            String label = side.label(k);
            facts.add(noun + " " + side.lines()[k] + (label.isEmpty() ? "" : " (" + NumberText.quoted(label) + ")")
                    + " looks like " + trait);
            list.add(label.matches("[A-Za-z_][\\w.-]*") ? label : Integer.toString(side.lines()[k]));
        });
        reading.suspects(
                "Everything was taken as data, but " + facts + ". If so, give --drop-" + noun + "s " + list + "."
                        + (!side.rows() && found.containsValue(Trait.COORDINATE)
                                ? " If each row is a data point, give --transpose --drop-rows " + list + " instead."
                                : ""));
    }

    private static Map<Integer, Trait> find(Side side) {
        int count = side.lines().length;
        int end = Math.min(AT_EACH_END, count / 3);
        Map<Integer, Trait> found = new TreeMap<>();
        if (end == 0) {
            return found;
        }
        for (boolean last : new boolean[] {false, true}) {
            // The neighbours too, since the first channels of a detector may all be nearly empty.
            List<double[]> others = IntStream.of(end, end + 1, count / 2, count - end - 1)
                    .filter(k -> k < count - end)
                    .distinct()
                    .mapToObj(k -> side.values(last ? count - 1 - k : k))
                    .toList();
            for (int depth = 0; depth < end; depth++) {
                int k = last ? count - 1 - depth : depth;
                Optional<Trait> trait = Trait.of(side.values(k), others);
                if (trait.isEmpty()) {
                    break;
                }
                found.put(k, trait.get());
            }
        }
        if (!side.axis().labels().isEmpty()) {
            int[] named = IntStream.range(0, count)
                    .filter(k -> count <= FEW_LINES || k < end || k >= count - end || Names.isTally(side.label(k)))
                    .toArray();
            long directions = IntStream.of(named)
                    .mapToObj(k -> Names.direction(side.label(k)))
                    .flatMap(Optional::stream)
                    .distinct()
                    .count();
            boolean lettered =
                    IntStream.range(0, count).allMatch(k -> side.label(k).length() == 1);
            IntStream.of(named)
                    .forEach(k ->
                            byName(side.label(k), directions > 1 && !lettered).ifPresent(trait -> found.put(k, trait)));
        }
        return found;
    }

    private static Optional<Trait> byName(String label, boolean amongCoordinates) {
        if (Names.isFlag(label)) {
            return Optional.of(Trait.FLAG);
        }
        if (amongCoordinates && Names.direction(label).isPresent()) {
            return Optional.of(Trait.COORDINATE);
        }
        return Names.isOfGenes(label) || Names.isTally(label) ? Optional.of(Trait.ANNOTATION) : Optional.empty();
    }
}

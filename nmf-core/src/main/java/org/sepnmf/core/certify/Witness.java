package org.sepnmf.core.certify;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Column;

/** Recomputes the columns of X that show a solution to be feasible, since they are too many to keep. */
public interface Witness {
    /** For weights that bound nothing. */
    Witness NONE = columns -> {
        throw new IllegalStateException("No fits are known for these weights.");
    };

    /** For each column, a feasible x by atom. */
    List<SortedMap<Integer, Double>> fits(List<Column> columns);

    /** The witness of a mixture of two solutions, in which the other has this share. */
    default Witness mixedWith(Witness other, double share) {
        return columns -> {
            List<SortedMap<Integer, Double>> ours = fits(columns);
            List<SortedMap<Integer, Double>> theirs = other.fits(columns);
            return IntStream.range(0, columns.size())
                    .mapToObj(k -> mixed(ours.get(k), theirs.get(k), share))
                    .toList();
        };
    }

    /** (1 − share) first + share · second, without the zeros. */
    static SortedMap<Integer, Double> mixed(Map<Integer, Double> first, Map<Integer, Double> second, double share) {
        SortedMap<Integer, Double> mixed = new TreeMap<>();
        first.forEach((index, value) -> mixed.put(index, (1 - share) * value));
        second.forEach((index, value) -> mixed.merge(index, share * value, Double::sum));
        mixed.values().removeIf(value -> value == 0);
        return mixed;
    }
}

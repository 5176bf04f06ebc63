package org.sepnmf.cli.result;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Factorization;
import org.sepnmf.io.Dataset;

/**
 * A component of a corpus. Without a vocabulary, a word's name is its index.
 *
 * @param anchor the selected word
 * @param words those with the largest entries in the topic's row of H, the largest first
 */
public record Topic(String anchor, List<String> words) {
    private static final int WORDS = 15;

    static List<Topic> of(Factorization answer, Dataset dataset) {
        List<Largest> rows =
                Stream.generate(() -> new Largest(WORDS)).limit(answer.rank()).toList();
        ColumnWalk.forEach(answer.h(), (word, weights) -> {
            for (int k = 0; k < weights.length; k++) {
                rows.get(k).offer(word, weights[k]);
            }
        });
        return IntStream.range(0, answer.rank())
                .mapToObj(k -> new Topic(
                        InputColumns.name(dataset, answer.columns().get(k)),
                        rows.get(k).columns().stream()
                                .map(word -> InputColumns.name(dataset, word))
                                .toList()))
                .toList();
    }

    /** The first few words, as a list to read. */
    public String topWords(int count) {
        return String.join(", ", words.subList(0, Math.min(count, words.size())));
    }
}

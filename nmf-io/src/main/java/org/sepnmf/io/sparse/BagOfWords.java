package org.sepnmf.io.sparse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.table.LabelFile;

/** The UCI bag-of-words format: the numbers of documents, words and entries, then "document word count" lines. */
public final class BagOfWords {
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:[#%][^\r\n]*+\\s++)*+(?:\\d++[ \t]*+[\r\n]\\s*+){3}(?:[#%][^\r\n]*+\\s++)*+\\d++[ \t]++\\d++[ \t]++\\S");

    private BagOfWords() {}

    public static boolean recognizes(String preview) {
        return START.matcher(preview).lookingAt();
    }

    public static Content read(Reading reading) throws IOException {
        EntryLines lines = new EntryLines(reading);
        long[] sizes = {lines.sizes(1)[0], lines.sizes(1)[0], lines.sizes(1)[0]};
        Content content = Content.of(MatrixMarket.coordinates(lines, sizes, false, 0));
        reading.note("Took the " + sizes[0] + " documents as rows and the " + sizes[1] + " words as columns.");
        Path vocabulary = vocabulary(reading.source().path());
        if (vocabulary == null) {
            return content;
        }
        List<String> words = LabelFile.trimmed(vocabulary, content.matrix(), reading);
        if (words.size() != sizes[1]) {
            reading.skipped(vocabulary + " was not used: it has " + words.size() + " words, not " + sizes[1] + ".");
            return content;
        }
        reading.note("Took the words from " + vocabulary + ".");
        return content.withColumns(Axis.PLAIN.withLabels(words));
    }

    /** vocab.NAME.txt beside docword.NAME.txt, either of them perhaps compressed. */
    private static @Nullable Path vocabulary(@Nullable Path corpus) {
        if (corpus == null || !FileNames.name(corpus).contains("docword")) {
            return null;
        }
        String name = FileNames.name(FileNames.withoutGzip(corpus)).replace("docword", "vocab");
        return FileNames.beside(corpus, Stream.of(name, name + ".gz")).orElse(null);
    }
}

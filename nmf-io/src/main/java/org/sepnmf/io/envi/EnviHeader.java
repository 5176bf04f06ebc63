package org.sepnmf.io.envi;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** The fields of an ENVI header, by their names in lower case. Empty values count as absent. */
final class EnviHeader {
    private static final int MAX_SIZE = 64 << 20;

    private final Map<String, String> fields = new HashMap<>();

    EnviHeader(Source source, Reading reading) throws IOException {
        if (source.bytes().size() > MAX_SIZE) {
            throw new Malformed("the header " + source.name() + " is over 64 MB, and so no ENVI header.");
        }
        EncodedText text = EncodedText.of(source.bytes(), reading.options().encoding());
        Iterator<String> lines = text.lines().stream()
                .map(String::strip)
                .filter(line -> !line.startsWith(";"))
                .iterator();
        String name = "";
        while (lines.hasNext()) {
            String line = lines.next();
            int equals = line.startsWith("{") ? -1 : line.indexOf('=');
            if (equals >= 0) {
                name = line.substring(0, equals)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[\\s_]+", " ");
            } else if (!line.startsWith("{") || fields.containsKey(name)) {
                continue;
            }
            String value = line.substring(equals + 1).strip();
            value = value.startsWith("{") ? braced(name, value, lines) : value.replaceFirst("\\s*;.*", "");
            if (!value.isEmpty()) {
                fields.put(name, value);
            }
        }
        text.warnOfGuess(source.name(), reading::guessed);
    }

    private static String braced(String name, String start, Iterator<String> lines) {
        StringBuilder value = new StringBuilder(start);
        for (String line = start; !line.contains("}"); value.append(' ').append(line)) {
            if (!lines.hasNext()) {
                throw new Malformed("the header's field '" + name + "' opens a brace that is never closed. Close it.");
            }
            line = lines.next();
        }
        return value.substring(1, value.lastIndexOf("}")).strip();
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    /** The value without its braces, or empty. */
    String text(String name) {
        return fields.getOrDefault(name, "");
    }

    List<String> list(String name) {
        return has(name)
                ? Arrays.stream(text(name).split(",")).map(String::strip).toList()
                : List.of();
    }

    double number(String name) {
        return parse(name, text(name));
    }

    List<Double> numbers(String name) {
        return Arrays.stream(text(name).split("[,\\s]+"))
                .filter(item -> !item.isEmpty())
                .map(item -> parse(name, item))
                .toList();
    }

    /** A field that must be there, and a whole number of at least {@code least}. */
    long whole(String name, int least) {
        if (!has(name)) {
            throw new Malformed("the ENVI header has no '" + name + "'. Add the line '" + name + " = ...'.");
        }
        double value = number(name);
        if (!(value >= least && value == Math.rint(value))) {
            throw fault(name, text(name), "a whole number of at least " + least);
        }
        return (long) value;
    }

    static double parse(String name, String text) {
        NumberParser parser = NumberParser.plain();
        if (!parser.parse(text)) {
            throw fault(name, text, "a number");
        }
        return parser.value();
    }

    static Malformed fault(String name, String value, String expected) {
        return new Malformed("the header's field '" + name + "' holds " + NumberText.quoted(value) + ", which is not "
                + expected + ". Correct it.");
    }
}

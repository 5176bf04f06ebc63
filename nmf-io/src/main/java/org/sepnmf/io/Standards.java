package org.sepnmf.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.table.TableReader;
import org.sepnmf.io.text.NumberText;

/**
 * A table of samples whose fractions are known: a sample's label or index in the first column, and a part in each other.
 * Immutable.
 */
public final class Standards {
    /** The sign after a cell's number, as a spreadsheet saves a percentage. The first cell of a line is a label. */
    private static final Pattern PERCENT = Pattern.compile("(?m)(?<=[,;\\t] ?\"?[\\d.,]{1,24}) ?%(?=\"? *([,;\\t]|$))");

    private static final long MOST_TEXT_BYTES = 1 << 26;
    private static final int MOST_NAMED = 10;

    private final List<String> notes = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Path file;
    private final CleanData data;
    private final List<String> parts;
    private final Compositions compositions;

    private Standards(Path file, CleanData data) {
        this.file = file;
        this.data = data;
        Dataset read = table(file);
        read.diagnostics().stream()
                .filter(warning -> warning.code() != Diagnostic.Code.SUSPECT_DATA)
                .forEach(warning -> warn(warning.code(), warning.message()));
        Content table = read.content();
        if (table.rows().labels().isEmpty() || table.columns().labels().isEmpty()) {
            throw refusal(
                    "it has no labels. Give a table with a header, and a sample's label or index in its first column.");
        }
        if (labelled(table.columns().labels()) > labelled(table.rows().labels())
                && labelled(table.rows().labels()) == 0
                && !table.rows().labels().stream().allMatch(Standards::isNumber)) {
            notes.add("Took the columns of " + file + " as its samples.");
            table = table.transposed();
        }
        parts = parts(table);
        compositions = Compositions.of(fractions(table));
    }

    /**
     * Reads the table, and finds its samples among the columns of the data.
     *
     * @throws InvalidInputException if it names none of them, or a value is no fraction
     */
    public static Standards read(Path file, CleanData data) {
        return new Standards(file, data);
    }

    /** The headings. */
    public List<String> parts() {
        return parts;
    }

    /** With no part tied to a component. */
    public Compositions compositions() {
        return compositions;
    }

    /** How the samples were matched, in whole sentences. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** What was skipped or guessed. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    private static Dataset table(Path file) {
        Input input = Input.open(file);
        try {
            if (input.format().equals(InputFormat.TABLE.title())
                    && Files.isRegularFile(file)
                    && Files.size(file) < MOST_TEXT_BYTES) {
                // Latin-1 keeps every byte, whatever the encoding is.
                String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                byte[] bytes = PERCENT.matcher(text).replaceAll("e-2").getBytes(StandardCharsets.ISO_8859_1);
                input = Input.open(new ByteArrayInputStream(bytes), file.toString());
            }
        } catch (IOException e) {
            throw new InvalidInputException(file + " cannot be read. Check that it is still there.", e);
        }
        try {
            return input.read(ReadOptions.defaults().withHeader(true).withRowLabels(true));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(withoutOptions(String.valueOf(e.getMessage())), e);
        }
    }

    /** The options that the reader names are those of a command's input, and would not reach this file. */
    private static String withoutOptions(String message) {
        return message.contains(" --")
                ? message + " For this file, give that to nmf convert, and use the copy."
                : message;
    }

    private long labelled(List<String> keys) {
        return keys.stream()
                .filter(Set.copyOf(data.dataset().columnLabels())::contains)
                .count();
    }

    private List<String> parts(Content table) {
        List<String> headings = table.columns().labels();
        int count = headings.size();
        if (count > 1 && TableReader.TOTAL.matcher(headings.get(count - 1)).matches()) {
            notes.add("Took " + NumberText.quoted(headings.get(--count)) + " in " + file + " as no component.");
        }
        String corner = table.rows().title();
        if (headings.stream().allMatch(Standards::isNumber) && (isNumber(corner) || labelled(List.of(corner)) > 0)) {
            throw refusal("its first line is a sample. Put a header above it, with a name for each component.");
        }
        Set<String> seen = new HashSet<>();
        for (String heading : headings.subList(0, count)) {
            if (heading.isEmpty() || !seen.add(heading.toLowerCase(Locale.ROOT))) {
                throw refusal((heading.isEmpty()
                                ? "a heading is empty"
                                : "the heading " + NumberText.quoted(heading) + " occurs twice")
                        + ". Give each component a name of its own.");
            }
        }
        return List.copyOf(headings.subList(0, count));
    }

    private Map<Integer, double[]> fractions(Content table) {
        List<String> keys = table.rows().labels();
        int[] columns = columns(keys);
        Matrix bySample = table.transposed().matrix();
        Map<Integer, double[]> fractions = new HashMap<>();
        List<String> skipped = new ArrayList<>();
        List<String> gappy = new ArrayList<>();
        for (int s = 0; s < columns.length; s++) {
            String key = NumberText.quoted(keys.get(s));
            double[] values = Arrays.copyOf(bySample.column(s), parts.size());
            if (Arrays.stream(values).anyMatch(value -> value < 0 || Double.isInfinite(value))) {
                throw refusal("the sample " + key
                        + " has a value that is negative or infinite. Give fractions or percentages.");
            }
            if (columns[s] < 0
                    || Arrays.stream(data.matrix().column(columns[s])).allMatch(value -> value == 0)) {
                skipped.add(key);
            } else if (Arrays.stream(values).anyMatch(value -> value >= 0)) {
                if (fractions.put(columns[s], values) != null) {
                    throw refusal("the sample " + key + " occurs twice. Give each sample one line.");
                }
                if (Arrays.stream(values).anyMatch(Double::isNaN)) {
                    gappy.add(key);
                }
            }
        }
        if (fractions.isEmpty()) {
            throw refusal("it gives no fractions for any sample that "
                    + data.dataset().name()
                    + " has values of. Its first is " + NumberText.quoted(keys.get(0)) + ". Put the samples' "
                    + data.dataset().columnLabels().stream()
                            .findFirst()
                            .map(label -> "labels, such as " + NumberText.quoted(label) + ",")
                            .orElse("indices, from 0,")
                    + " in its first column, or check --transpose.");
        }
        if (!skipped.isEmpty()) {
            warn(
                    Diagnostic.Code.INPUT_SKIPPED,
                    "Skipped the samples that " + data.dataset().name() + " lacks, or has no values of: "
                            + firstOf(skipped) + ".");
        }
        if (!gappy.isEmpty()) {
            warn(
                    Diagnostic.Code.MISSING_DATA,
                    "Took empty cells as not known, in " + firstOf(gappy)
                            + ". Write 0 where a sample lacks a component.");
        }
        return fractions;
    }

    /** The column of the data that each key names, or −1. Beside labels that are numbers, an index would be a guess. */
    private int[] columns(List<String> keys) {
        List<String> labels = data.dataset().columnLabels();
        int count = data.matrix().columns();
        if (labels.stream().noneMatch(Standards::isNumber)
                && labelled(keys) == 0
                && keys.stream().allMatch(key -> key.matches("\\d{1,9}(\\.0+)?"))) {
            int[] indices =
                    keys.stream().mapToInt(key -> (int) Double.parseDouble(key)).toArray();
            int largest = IntStream.of(indices).max().orElseThrow();
            if (largest >= count) {
                throw refusal("there is no sample " + largest + ". Indices run from 0 to " + (count - 1) + ".");
            }
            notes.add("Took the samples of " + file + " as indices from 0"
                    + (labels.isEmpty()
                            ? "."
                            : ": " + indices[0] + " is " + NumberText.quoted(labels.get(indices[0])) + "."));
            return indices;
        }
        Map<String, List<Integer>> places =
                IntStream.range(0, labels.size()).boxed().collect(Collectors.groupingBy(j -> canonical(labels.get(j))));
        return keys.stream()
                .mapToInt(key -> {
                    List<Integer> found = places.getOrDefault(canonical(key), List.of(-1));
                    if (found.size() > 1) {
                        throw refusal(data.dataset().name() + " has " + found.size() + " samples called "
                                + NumberText.quoted(key) + ". Give them labels of their own.");
                    }
                    return found.get(0);
                })
                .toArray();
    }

    /** Programs write the time 2 as 2.0. */
    private static String canonical(String label) {
        return label.matches("-?\\d+\\.\\d+") ? label.replaceFirst("\\.0+$", "") : label;
    }

    private static boolean isNumber(String text) {
        return text.matches("[-+.,\\deE]*\\d") && Character.toLowerCase(text.charAt(0)) != 'e';
    }

    private static String firstOf(List<String> keys) {
        return String.join(", ", keys.subList(0, Math.min(MOST_NAMED, keys.size())))
                + (keys.size() > MOST_NAMED ? ", ..." : "");
    }

    private void warn(Diagnostic.Code code, String message) {
        diagnostics.add(new Diagnostic(code, file + ": " + withoutOptions(message)));
    }

    private InvalidInputException refusal(String cause) {
        return new InvalidInputException(file + ": " + cause);
    }
}

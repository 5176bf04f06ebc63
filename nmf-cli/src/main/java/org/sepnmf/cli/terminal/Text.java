package org.sepnmf.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Numbers and names for people to read, the same in every locale. */
public final class Text {
    private static final int MOST_NAMED = 20;

    private Text() {}

    /** At most this many significant digits, with an exponent only if very large or small; "-" if not finite. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A fraction as a percentage of three significant digits. */
    public static String percent(double fraction) {
        return Double.isFinite(fraction) ? number(100 * fraction, 3) + "%" : "-";
    }

    /** A whole number with commas between the thousands. */
    public static String count(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A count with its noun, which takes an "s" unless there is one. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    public static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }

    /** A constant as options and JSON spell it: {@code BEST_FIT} is {@code best-fit}. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Text from a file, without the control characters that would break a line or command the terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.chars().forEach(c -> safe.append(Character.isISOControl(c) ? ' ' : (char) c));
        return safe.toString();
    }

    /** Words that a POSIX shell reads back unchanged. */
    public static String shellWords(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
    }

    /** The first few of a list. */
    public static String firstOf(List<?> items, int most) {
        return items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > most ? ", ..." : "");
    }

    /** The names of the first few. */
    public static <T> String firstOf(List<T> items, Function<T, String> name) {
        return firstOf(items.stream().limit(MOST_NAMED + 1).map(name).toList(), MOST_NAMED);
    }

    /** The names with a number after each that occurred before. */
    public static List<String> distinct(List<String> names) {
        Map<String, Integer> seen = new HashMap<>();
        return names.stream()
                .map(name -> seen.merge(name, 1, Integer::sum) > 1 ? name + " (" + seen.get(name) + ")" : name)
                .toList();
    }
}

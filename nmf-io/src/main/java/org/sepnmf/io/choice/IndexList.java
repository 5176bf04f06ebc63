package org.sepnmf.io.choice;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Unit;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.NumberText;

/** A user's list of rows or of columns: indices, ranges of them, names, and ranges of wavelengths with a unit. */
final class IndexList {
    private static final Pattern INDICES = Pattern.compile("(\\d{1,9})(?: *[-–] *(\\d{1,9}))?");
    private static final String NUMBER = "(-?(?:\\d+\\.?\\d*|\\.\\d+))";
    private static final Pattern POSITIONS =
            Pattern.compile(NUMBER + "(?: *(?:\\p{L}+ *)?[-–] *" + NUMBER + ")? *(\\p{L}.*|/cm)");

    /** Wavelengths that were stored in single precision must not fall out of a range that ends on them. */
    private static final double ROUNDING = 1e-7;

    private final Axis axis;
    private final int length;
    private final String what;
    private final Reading reading;

    /** @param what "row" or "column" */
    IndexList(Axis axis, int length, String what, Reading reading) {
        this.axis = axis;
        this.length = length;
        this.what = what;
        this.reading = reading;
    }

    BitSet parse(String list) {
        // A name may hold a comma.
        BitSet all = list.contains(",") ? named(list.strip()) : new BitSet();
        if (all.isEmpty()) {
            Stream.of(list.split(",", -1)).map(String::strip).forEach(item -> all.or(item(item)));
        }
        return all;
    }

    /** A number that is an index is taken as one, even if it is also a name. */
    private BitSet item(String item) {
        Matcher indices = INDICES.matcher(item);
        BitSet named = named(item);
        if (indices.matches()) {
            int first = Integer.parseInt(indices.group(1));
            int last = indices.group(2) == null ? first : Integer.parseInt(indices.group(2));
            if (first <= last && last < length) {
                BitSet range = new BitSet();
                range.set(first, last + 1);
                if (!named.isEmpty() && !named.equals(range)) {
                    reading.guessed("Took " + item + " as an index, counted from 0. The " + what
                            + " of that name has the index " + named.nextSetBit(0) + ".");
                }
                return range;
            }
        }
        if (!named.isEmpty()) {
            return named;
        }
        Matcher positions = POSITIONS.matcher(item);
        Optional<Unit> unit = positions.matches() ? Unit.in(positions.group(3)) : Optional.empty();
        if (unit.isPresent()) {
            return between(item, positions.group(1), positions.group(2), unit.get());
        }
        throw new Malformed("there is no " + what + " " + NumberText.quoted(item) + ". Give indices from 0 to "
                + (length - 1)
                + (axis.labels().isEmpty()
                        ? ""
                        : ", names such as " + NumberText.quoted(axis.labels().get(0)))
                + (axis.wavelengths().isEmpty() ? "" : ", wavelengths with a unit such as 1340-1450nm")
                + ", or ranges such as 0-" + length / 2 + ". Rows and columns are those after any --transpose.");
    }

    private BitSet named(String name) {
        List<String> labels = name.isEmpty() ? List.of() : axis.labels();
        BitSet exact = where(labels.size(), k -> labels.get(k).equals(name));
        return exact.isEmpty() ? where(labels.size(), k -> labels.get(k).equalsIgnoreCase(name)) : exact;
    }

    /** With no upper end, the band that is nearest. */
    private BitSet between(String item, String from, @Nullable String to, Unit unit) {
        List<Double> positions = axis.wavelengths();
        if (positions.isEmpty()) {
            throw new Malformed("its " + what + "s have no wavelengths, so " + item
                    + " means none. Give indices, or check --transpose.");
        }
        Unit own = Unit.in(axis.unit()).orElseGet(() -> {
            Unit assumed = unit.isLength() ? Unit.guess(positions) : unit;
            reading.note("The file gives its wavelengths no unit; they were taken to be in " + assumed + ".");
            return assumed;
        });
        double a = unit.convert(Double.parseDouble(from), own);
        double b = to == null ? a : unit.convert(Double.parseDouble(to), own);
        double least = Collections.min(positions);
        double most = Collections.max(positions);
        if (Math.max(a, b) < least - ROUNDING * Math.abs(least) || Math.min(a, b) > most + ROUNDING * Math.abs(most)) {
            reading.warn(
                    Diagnostic.Code.IDLE_OPTION,
                    item + " holds no " + what + ": they run from " + NumberText.rounded(least) + " to "
                            + NumberText.rounded(most) + " " + own + ".");
            return new BitSet();
        }
        double nearest = positions.stream()
                .mapToDouble(position -> Math.abs(position - a))
                .min()
                .orElseThrow();
        return where(length, k -> {
            double position = positions.get(k);
            double slack = ROUNDING * Math.abs(position);
            return to == null
                    ? Math.abs(position - a) == nearest
                    : position + slack >= Math.min(a, b) && position - slack <= Math.max(a, b);
        });
    }

    private static BitSet where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}

package org.sepnmf.io.align;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Unit;

/**
 * The units of two spectral axes, where either may not be stated.
 *
 * @param guessed whether that mattered
 */
public record AxisUnits(Unit from, Unit to, boolean guessed) {
    /** An axis with no unit has the other's if they then overlap, and is otherwise in nanometres or micrometres by its size. */
    public static AxisUnits of(Axis source, Axis target) {
        Optional<Unit> from = Unit.in(source.unit());
        Optional<Unit> to = Unit.in(target.unit());
        if (from.isPresent() && to.isPresent()) {
            return new AxisUnits(from.get(), to.get(), false);
        }
        List<Double> a = source.wavelengths();
        List<Double> b = target.wavelengths();
        if (Collections.min(a) <= Collections.max(b) && Collections.min(b) <= Collections.max(a)) {
            Unit shared = from.or(() -> to).orElse(Unit.guess(a));
            return new AxisUnits(shared, shared, !a.equals(b));
        }
        return new AxisUnits(from.orElse(Unit.guess(a)), to.orElse(Unit.guess(b)), true);
    }

    /** The source's positions in the target's unit. */
    public double[] positions(Axis source) {
        return source.wavelengths().stream()
                .mapToDouble(position -> from.convert(position, to))
                .toArray();
    }

    /** Its widths likewise, or zeros. A width is the same share of its position in any of the units. */
    public double[] widths(Axis source) {
        double[] positions = positions(source);
        return IntStream.range(0, positions.length)
                .mapToDouble(
                        k -> source.widths().isEmpty() || source.wavelengths().get(k) == 0
                                ? 0
                                : Math.abs(source.widths().get(k)
                                        * positions[k]
                                        / source.wavelengths().get(k)))
                .toArray();
    }
}

package org.sepnmf.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sepnmf.io.Samples.assertMentions;
import static org.sepnmf.io.Samples.assertRefused;
import static org.sepnmf.io.Samples.text;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Matrix;

/** Where two sets of spectra meet. */
class AlignmentTest {
    private static Dataset spectrum(
            List<Double> nanometres, DoubleUnaryOperator value, DoubleUnaryOperator toUnit, String unit) {
        return Dataset.of(Matrix.ofColumns(
                        nanometres.stream().mapToDouble(value::applyAsDouble).toArray()))
                .withWavelengths(nanometres.stream().map(toUnit::applyAsDouble).toList(), unit);
    }

    private static List<Double> grid(double first, double step, int count) {
        return IntStream.range(0, count).mapToObj(k -> first + k * step).toList();
    }

    @Property(tries = 40, seed = "1")
    void aSmoothSpectrumIsTheSameInAnyUnitAndDirection(
            @ForAll @IntRange(max = 3) int unit,
            @ForAll boolean descending,
            @ForAll @DoubleRange(min = 3, max = 30) double step) {
        List<DoubleUnaryOperator> conversions = List.of(nm -> nm, nm -> nm / 1e3, nm -> 1e7 / nm, nm -> nm / 1e3);
        DoubleUnaryOperator smooth = nm -> 2 + Math.sin(nm / 200);
        Dataset source = spectrum(
                descending ? grid(2500, -2, 1051) : grid(400, 2, 1051),
                smooth,
                conversions.get(unit),
                List.of("Nanometers", "µm", "cm-1", "").get(unit));
        Dataset target = spectrum(grid(501, step, 50), smooth, nm -> nm, "nm");
        assertArrayEquals(
                target.matrix().column(0), Alignment.of(source, target).matrix().column(0), 1e-4);
    }

    /** Two Gaussians convolve to one whose width is the root of the sum of their squares. */
    @Test
    void aWideBandSmoothsANarrowLine() {
        Dataset line = spectrum(grid(400, 0.5, 401), nm -> Math.pow(0.5, Math.pow((nm - 500) / 3, 2)), nm -> nm, "nm");
        Dataset bands =
                spectrum(List.of(450.0, 500.0), nm -> 0, nm -> nm / 1e3, "um").withBandWidths(List.of(0.008, 0.008));
        assertEquals(6 / Math.hypot(6, 8), Alignment.of(line, bands).matrix().get(1, 0), 1e-3);
    }

    @Test
    void onlyTheOverlapIsUsedAndNoHoleIsBridged() {
        Dataset source = spectrum(
                Stream.concat(grid(400, 10, 11).stream(), grid(700, 10, 11).stream())
                        .toList(),
                nm -> nm,
                nm -> nm,
                "nm");
        Alignment alignment =
                Alignment.of(source, spectrum(List.of(350.0, 455.0, 600.0, 800.0, 900.0), nm -> 0, nm -> nm, "nm"));
        assertArrayEquals(
                new double[] {Double.NaN, 455, Double.NaN, 800, Double.NaN},
                alignment.matrix().column(0),
                1e-9);
        assertMentions(alignment.diagnostics(), "2 of their 5");
        assertRefused(
                () -> Alignment.of(source, spectrum(grid(8000, 100, 9), nm -> 0, nm -> nm, "nm")),
                "do not overlap",
                "400 to 800 nm");
    }

    @Test
    void genesAreMatchedByLabel() {
        Alignment alignment =
                Alignment.of(text("gene,a\nCD4,1\nACTB,2\nTP53,3\n"), text("gene,b\nACTB,0\nMYC,0\nCD4,0\n"));
        assertArrayEquals(new double[] {2, Double.NaN, 1}, alignment.matrix().column(0));
        assertRefused(
                () -> Alignment.of(text("gene,a\nCD4,1\nTP53,3\n"), text("gene,b\nx,0\ny,0\nz,0\n")),
                "no label in common");
    }

    @Test
    void numberedRowsAreMatchedByTheirNumbersUnlessBothOnlyCount() {
        Dataset counted = text("id,a\n1,5\n2,6\n3,7\n");
        assertArrayEquals(
                new double[] {5, 6, 7},
                Alignment.of(text("id,b\n3,7\n2,6\n1,5\n"), counted).matrix().column(0));
        assertArrayEquals(
                new double[] {Double.NaN, 1, 2},
                Alignment.of(text("id,b\n2,1\n3,2\n4,3\n"), counted).matrix().column(0));
        assertArrayEquals(
                new double[] {1, 2, 3},
                Alignment.of(text("id,b\n0,1\n1,2\n2,3\n"), counted).matrix().column(0));
    }

    @Test
    void aTableStatesItsUnitInTheCornerOrInEachHeadingAndItsWidthsInAColumn() {
        ReadOptions turned = ReadOptions.defaults().withTranspose(true);
        assertEquals(
                Optional.of("cm⁻¹"),
                text("wavenumber (cm-1),900,800,700\na,1,2,3\nb,3,2,2\n", turned)
                        .wavelengthUnit());
        assertEquals(
                List.of(400.0, 450.0, 500.0),
                text("name,400nm,450nm,500nm\na,1,2,3\nb,3,2,2\n", turned).wavelengths());
        Dataset library = text("nm,fwhm,a,b\n400,9,1,2\n450,9,2,1\n500,8,3,3\n");
        assertEquals(List.of(9.0, 9.0, 8.0), library.bandWidths());
        assertEquals(List.of("a", "b"), library.columnLabels());
        assertRefused(() -> Alignment.of(text("Raman shift,a\n400,1\n450,2\n500,3\n"), library), "do not overlap");
    }
}

package org.sepnmf.io.content;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.InvalidInputException;

/**
 * What is known of the rows, or of the columns. Labels, wavelengths and widths are each complete or empty.
 *
 * @param widths of the bands at half their height, in the unit of the wavelengths
 * @param bad the indices that the file marks as not to be used, ascending
 * @param title what a table calls its labels, or empty
 */
public record Axis(
        List<String> labels,
        List<Double> wavelengths,
        List<Double> widths,
        String unit,
        List<Integer> bad,
        String title,
        Calibration calibration,
        List<Exclusion> exclusions) {
    public static final Axis PLAIN =
            new Axis(List.of(), List.of(), List.of(), "", List.of(), "", Calibration.NONE, List.of());

    /** The title of an axis that is known to run over genes. */
    public static final String GENES = "gene";

    public Axis {
        labels = List.copyOf(labels);
        wavelengths = List.copyOf(wavelengths);
        widths = List.copyOf(widths);
        bad = List.copyOf(bad);
        exclusions = List.copyOf(exclusions);
    }

    /** Positions under a heading, which may name their unit. */
    public static Axis at(double[] positions, String heading) {
        return PLAIN.withTitle(heading)
                .withWavelengths(
                        Arrays.stream(positions).boxed().toList(),
                        Unit.in(heading).map(Unit::toString).orElse(""));
    }

    /** With the names of an image's bands, unless they only count them, as GDAL's and ENVI's defaults do. */
    public Axis withBandNames(List<String> names) {
        boolean counted = IntStream.range(0, names.size())
                .allMatch(band -> names.get(band).equals("Band " + (band + 1)));
        return counted ? this : withLabels(names);
    }

    public Axis withLabels(List<String> names) {
        return new Axis(names, wavelengths, widths, unit, bad, title, calibration, exclusions);
    }

    public Axis withWavelengths(List<Double> positions, String positionUnit) {
        return new Axis(labels, positions, widths, positionUnit, bad, title, calibration, exclusions);
    }

    public Axis withWidths(List<Double> fwhm) {
        return new Axis(labels, wavelengths, fwhm, unit, bad, title, calibration, exclusions);
    }

    public Axis withBad(List<Integer> indices) {
        return new Axis(labels, wavelengths, widths, unit, indices, title, calibration, exclusions);
    }

    public Axis withTitle(String name) {
        return new Axis(labels, wavelengths, widths, unit, bad, name, calibration, exclusions);
    }

    public Axis withCalibration(Calibration declared) {
        return new Axis(labels, wavelengths, widths, unit, bad, title, declared, exclusions);
    }

    public Axis excluding(Exclusion more) {
        return more.indices().isEmpty()
                ? this
                : withExclusions(
                        Stream.concat(exclusions.stream(), Stream.of(more)).toList());
    }

    /** Without the gains, offsets and masks that the file declares. */
    public Axis raw() {
        return withCalibration(Calibration.NONE).withExclusions(List.of());
    }

    private Axis withExclusions(List<Exclusion> all) {
        return new Axis(labels, wavelengths, widths, unit, bad, title, calibration, all);
    }

    /** The indices that the user, or else those that the file, leaves out. */
    public BitSet excluded(boolean byUser) {
        BitSet all = new BitSet();
        exclusions.stream().filter(one -> one.isChosen() == byUser).forEach(one -> all.or(one.indices()));
        return all;
    }

    /** Every index that is bad or excluded. */
    public BitSet unused() {
        BitSet all = excluded(true);
        all.or(excluded(false));
        bad.forEach(all::set);
        return all;
    }

    public boolean isNamed() {
        return !labels.isEmpty() || !wavelengths.isEmpty();
    }

    void check(int length, String what) {
        for (List<?> list : List.of(labels, wavelengths, widths)) {
            if (!list.isEmpty() && list.size() != length) {
                throw new InvalidInputException("There are " + list.size() + " labels or wavelengths for " + length
                        + " " + what + ". Give one for each.");
            }
        }
    }

    /** By the heading, or by the look of a long list of symbols and accessions. */
    public boolean hasGenes() {
        int many = 200;
        return Names.isOfGenes(title)
                || (labels.size() >= many
                        && 2 * labels.stream().limit(many).filter(Names::isGene).count() > many);
    }
}

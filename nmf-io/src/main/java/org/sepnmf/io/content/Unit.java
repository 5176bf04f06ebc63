package org.sepnmf.io.content;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of a spectral axis, which convert through nanometres. */
public enum Unit {
    NANOMETRE("nm", "wavelength", "nm|nanomet(?:er|re)s?", 1),
    MICROMETRE("µm", "wavelength", "[uµμ]m|microns?|micromet(?:er|re)s?", 1e3),
    ANGSTROM("Å", "wavelength", "å|angstroms?", 0.1),
    WAVENUMBER("cm⁻¹", "wavenumber", "cm\\^?[-⁻−][1¹]|1/cm|/cm|wave ?numbers?|raman.?shift(?!\\W+\\w)", 1e7),
    ELECTRONVOLT("eV", "energy", "ev", 1239.841984),
    KILOELECTRONVOLT("keV", "energy", "kev", 1.239841984);

    private final String symbol;
    private final String quantity;
    private final Pattern spelling;

    /** The wavelength in nanometres at the value 1. */
    private final double one;

    Unit(String symbol, String quantity, String spelling, double one) {
        this.symbol = symbol;
        this.quantity = quantity;
        this.spelling = Pattern.compile("(?iu)(?<![\\p{L}/])(?:" + spelling + ")(?!\\p{L})");
        this.one = one;
    }

    /** The unit that a text names, such as "Nanometers" or "Raman shift (cm-1)". */
    public static Optional<Unit> in(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : Stream.of(values())
                        .filter(unit -> unit.spelling.matcher(text).find())
                        .findFirst();
    }

    /** What positions with no unit most likely are: micrometres if small, and otherwise nanometres. */
    public static Unit guess(List<Double> positions) {
        return Collections.max(positions) < 100 ? MICROMETRE : NANOMETRE;
    }

    public boolean isLength() {
        return quantity.equals("wavelength");
    }

    public double convert(double value, Unit target) {
        if (isLength() == target.isLength()) {
            return this == target ? value : isLength() ? value * one / target.one : value * target.one / one;
        }
        return isLength() ? target.one / (value * one) : one / (value * target.one);
    }

    /** How an ENVI header spells it, in ASCII. */
    public String enviName() {
        return switch (this) {
            case MICROMETRE -> "Micrometers";
            case ANGSTROM -> "Angstroms";
            case WAVENUMBER -> "Wavenumber";
            default -> symbol;
        };
    }

    public String quantity() {
        return quantity;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

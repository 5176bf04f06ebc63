package org.sepnmf.io;

import java.util.Map;
import org.sepnmf.io.storage.Malformed;

/** Formats that users may try and that are not read: what each is, and what to do. */
final class Foreign {
    private static final String WDF =
            "in Renishaw's binary format, WDF. Export it from WiRE as text: a map's columns of"
                    + " X, Y, wavenumber and intensity are read as they are.";
    private static final String SPC = "in Galactic's binary format, SPC. Export it as text or CSV, with the wavelengths"
            + " in the first column and a spectrum in each other.";
    private static final String OMNIC =
            "in a binary format of Thermo's OMNIC. Export the spectra as CSV, or a map as ENVI.";
    private static final String NET_CDF = "in netCDF's classic format. Convert it with nccopy -k nc4 IN.nc OUT.nc.";

    private static final Map<String, String> BY_SIGNATURE = Map.ofEntries(
            Map.entry("\u00d0\u00cf\u0011\u00e0", "an old or encrypted Excel workbook. Save it as .xlsx or CSV."),
            Map.entry("CDF\1", NET_CDF),
            Map.entry("CDF\2", NET_CDF),
            Map.entry("CDF\5", NET_CDF),
            Map.entry("\u0089PNG", "a PNG image. Convert it with gdal_translate -of GTiff."),
            Map.entry("\u00ff\u00d8\u00ff\u00e0", "a JPEG image. Convert it with gdal_translate -of GTiff."),
            Map.entry("\u00ff\u00d8\u00ff\u00e1", "a JPEG image. Convert it with gdal_translate -of GTiff."),
            Map.entry("BZh9", "compressed with bzip2. Unpack it, or use gzip."),
            Map.entry("\u00fd7zXZ", "compressed with xz. Unpack it, or use gzip."),
            Map.entry("(\u00b5/\u00fd", "compressed with zstd. Unpack it, or use gzip."),
            Map.entry("# Created by Octave", "in Octave's own text format. Save it with save -v7."),
            Map.entry("version https://git-lfs", "a Git LFS pointer, not the data. Fetch them with git lfs pull."),
            Map.entry("WDF1", WDF),
            Map.entry("Spectral Data File", OMNIC),
            Map.entry("Spectral Exte File", OMNIC));

    private static final Map<String, String> BY_EXTENSION =
            Map.of("wdf", WDF, "spc", SPC, "spa", OMNIC, "spg", OMNIC, "srs", OMNIC);

    private Foreign() {}

    static void refuseBySignature(String head) {
        BY_SIGNATURE.forEach((start, advice) -> {
            if (head.startsWith(start)) {
                throw new Malformed("this file is " + advice);
            }
        });
    }

    /** The refusal of binary data with no signature. */
    static Malformed binary(String extension) {
        return new Malformed(
                BY_EXTENSION.containsKey(extension)
                        ? "this file is " + BY_EXTENSION.get(extension)
                        : "this is binary data in no known format, or a damaged file. If it is an ENVI image, put its"
                                + " .hdr file beside it.");
    }
}

package org.sepnmf.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.io.Samples.OUTPUT;
import static org.sepnmf.io.Samples.assertMentions;
import static org.sepnmf.io.Samples.assertRefused;
import static org.sepnmf.io.Samples.assertValues;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Diagnostic;

/** What files declare about their values. The files are from other programs; declared/make.py says how. */
class DeclaredTest {
    static final String RIPPLE =
            "key\tvalue\nwidth\t2\nheight\t1\ndepth\t3\noffset\t0\ndata-length\t1\ndata-type\tunsigned\nbyte-order\tdont-care\nrecord-by\timage\nev-per-chan\t10\n";

    @TempDir
    Path folder;

    static Path file(String name) {
        return Path.of("src/test/resources/declared", name);
    }

    private static List<Integer> gaps(CleanData data) {
        return IntStream.range(0, data.matrix().columns())
                .filter(data::hasGap)
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "packed.nc",
                "emit.nc",
                "prisma.he5",
                "signal.hspy",
                "tenx.h5",
                "gains.tif",
                "inner-mask.tif",
                "outer-mask.tif",
                "baseline.tif",
                "hyperstack.tif",
                "slices.ome.tif",
                "unsigned.nc"
            })
    void theStoredValuesAreTheCube(String name) {
        double[][] cube = new double[3][20];
        IntStream.range(0, 60).forEach(k -> cube[k / 20][k % 20] = 60 * (k / 20) + 10 * (k % 20 / 5) + k % 5);
        assertValues(cube, Dataset.read(file(name)).matrix());
        CleanData raw =
                Dataset.read(file(name), ReadOptions.defaults().withRaw(true)).clean();
        assertEquals(List.of(), gaps(raw));
        assertEquals(154, raw.matrix().get(raw.matrix().rows() - 1, 19));
    }

    @Test
    void netCdfPackingFillAndRangeAreHonoured() {
        Dataset packed = Dataset.read(file("packed.nc"));
        assertEquals(Optional.of(ImageShape.of(4, 5)), packed.image());
        assertEquals(Optional.of("wavelength (µm)"), packed.axisTitle());
        assertEquals(List.of(1, 19), gaps(packed.clean()));
        assertArrayEquals(new double[] {3, 33, 63}, packed.clean().matrix().column(2));
        assertEquals(
                Diagnostic.Code.SATURATED, packed.clean().diagnostics().get(0).code());
    }

    @Test
    void anUnsignedFillAndWavelengthsInAGroupAreFound() {
        Dataset unsigned = Dataset.read(file("unsigned.nc"));
        assertEquals(List.of(19), gaps(unsigned.clean()));
        assertEquals(List.of(450.0, 550.0, 650.0), unsigned.wavelengths());
    }

    @Test
    void knownLayoutsGiveTheirBandsAndLabels() {
        assertEquals(List.of(450.0, 550.0, 650.0), Dataset.read(file("emit.nc")).wavelengths());
        assertEquals(List.of(1), Dataset.read(file("emit.nc")).badRows());
        assertEquals(
                List.of(450.0, 550.0, 1650.0), Dataset.read(file("prisma.he5")).wavelengths());
        assertArrayEquals(
                new double[] {1, 61, 243},
                Dataset.read(file("prisma.he5")).clean().matrix().column(1),
                1e-9);
        assertEquals(
                List.of(100.0, 100.5, 101.0), Dataset.read(file("signal.hspy")).wavelengths());
        Dataset cells = Dataset.read(file("tenx.h5"));
        assertEquals(List.of("ACTB", "CD4", "MS4A1"), cells.rowLabels());
        assertFalse(cells.isCorpus());
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.tif", "copy.img"})
    void gainsAndMasksApplyAndPassThrough(String name) {
        Path copy = folder.resolve(name);
        for (String masked : List.of("inner-mask.tif", "outer-mask.tif")) {
            OUTPUT.writeMatrix(Dataset.read(file(masked)), copy);
            assertEquals(List.of(2, 7, 12, 17), gaps(Dataset.read(copy).clean()));
        }
        OUTPUT.writeMatrix(Dataset.read(file("gains.tif")), copy);
        assertArrayEquals(new double[] {1, 61, 121}, Dataset.read(copy).matrix().column(1));
        assertArrayEquals(
                new double[] {0, 121, 362}, Dataset.read(copy).clean().matrix().column(1));
        assertEquals(List.of(), gaps(Dataset.read(copy).clean()), "the mask of the earlier file is gone");
    }

    @Test
    void replacingAnImageRemovesWhatDescribedTheOldOne() throws IOException {
        List<Path> stale = Stream.of(".tif.ovr", ".tif.aux.xml", ".tif.msk")
                .map(suffix -> folder.resolve("H" + suffix))
                .toList();
        for (Path file : stale) {
            Files.writeString(file, "old");
        }
        Output.Written written = OUTPUT.writeMatrix(Dataset.of(Samples.random(2, 3, 1)), folder.resolve("H.tif"));
        assertTrue(stale.stream().noneMatch(Files::exists));
        assertMentions(written.warnings(), "no shape", "--shape");
    }

    @ParameterizedTest
    @CsvSource({"H.tif, H.tfw", "H.tif, H.wld", "H.TIF, H.TIFW", "H.tif, H.WLD", "H.img, H.igw"})
    void aWorldFileBesideANewImageStaysWithAWarning(String image, String name) throws IOException {
        Path world = Files.writeString(folder.resolve(name), "another image's");
        Output.Written written = OUTPUT.writeMatrix(Dataset.of(Samples.random(2, 3, 1)), folder.resolve(image));
        assertEquals("another image's", Files.readString(world));
        assertMentions(written.warnings(), "Remove it if it is out of date");
    }

    @Test
    void noDataAndPositionComeFromTheSideFile() {
        Dataset image = Dataset.read(file("baseline.tif"));
        assertEquals(List.of(1), gaps(image.clean()));
        assertMentions(image.georeference(), "EPSG:32733", "(1000, 9120)");
    }

    @Test
    void aFormatThatCannotHoldGainsSaysSo() {
        assertMentions(
                OUTPUT.writeMatrix(Dataset.read(file("gains.tif")), folder.resolve("m.npy"))
                        .warnings(),
                "gains and offsets");
    }

    @Test
    void rippleIsReadFromEitherFile() throws IOException {
        Path raw = Files.write(folder.resolve("map.raw"), new byte[] {1, 2, 3, 4, 5, (byte) 200});
        Path list = Files.writeString(folder.resolve("map.rpl"), RIPPLE);
        assertValues(
                new double[][] {{1, 2}, {3, 4}, {5, 200}}, Dataset.read(raw).matrix());
        assertEquals(List.of(0.0, 10.0, 20.0), Dataset.read(list).wavelengths());
    }

    @ParameterizedTest
    @CsvSource({"a.wdf, WiRE", "a.spc, Galactic", "a.SPA, OMNIC", "a.spg, OMNIC"})
    void closedFormatsAreNamed(String name, String maker) throws IOException {
        Path file = Files.write(folder.resolve(name), new byte[] {1, 0x4b, 0, 0, 0, 0, 2, 3});
        assertRefused(() -> Dataset.read(file), maker, "Export");
    }
}

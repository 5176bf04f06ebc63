package org.sepnmf.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.io.Samples.OUTPUT;
import static org.sepnmf.io.Samples.assertRefused;
import static org.sepnmf.io.Samples.assertValues;
import static org.sepnmf.io.Samples.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Matrix;

/** Options that say which part of a file to use. */
class ChoosingTest {
    private static final String TABLE =
            "wavelength (nm),a,b,c,d\n500,1,2,3,9\n1000,4,5,6,1\n1400,7,8,9,4\n2000,3,1,2,8\n";
    private static final ReadOptions PLAIN = ReadOptions.defaults();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1-2",
                "2, 1",
                "1000,1400",
                "900-1400nm",
                "1400-900 nm",
                "0.9µm-1.5µm",
                "1-1.4um",
                "7000-10000cm-1",
                "990nm,1.39um"
            })
    void everySpellingNamesTheSameRows(String list) {
        assertEquals(
                List.of(1, 2), text(TABLE, PLAIN.withDroppedRows(list)).clean().droppedRows());
        assertEquals(
                List.of(0, 3), text(TABLE, PLAIN.withKeptRows(list)).clean().droppedRows());
    }

    @Test
    void whatIsLeftOutKeepsItsIndexAndIsNoFault() {
        Dataset chosen =
                text(TABLE, PLAIN.withTranspose(true).withDroppedRows("B").withDroppedColumns("0,2000nm"));
        assertValues(
                new double[][] {{0, 4, 7, 0}, {0, 6, 9, 0}, {0, 1, 4, 0}},
                chosen.clean().matrix());
        assertEquals(List.of(), chosen.clean().warnings());
        OUTPUT.writeMatrix(chosen, folder.resolve("m.npy"));
        assertArrayEquals(
                new double[] {4, Double.NaN, 6, 1},
                Dataset.read(folder.resolve("m.npy")).matrix().column(1));
    }

    @Test
    void mistakesAreRefusedWithTheRemedy() {
        assertRefused(() -> text(TABLE, PLAIN.withDroppedRows("900-1400")), "no row '900-1400'", "with a unit");
        assertRefused(() -> text(TABLE, PLAIN.withDroppedColumns("e")), "no column 'e'", "names such as 'a'");
        assertRefused(() -> text(TABLE, PLAIN.withDroppedColumns("400-500nm")), "no wavelengths");
        assertRefused(() -> text(TABLE, PLAIN.withKeptRows("3000-4000nm")), "every row");
        assertRefused(() -> text(TABLE, PLAIN.withAxes("bands,lines,samples")), "Leave out --axes");
        assertRefused(() -> PLAIN.withAxes("x,y,z"), "lines, samples and bands");
        assertRefused(() -> PLAIN.withUnlog("3"), "2, 10 or e");
        assertRefused(() -> text("1,2\n3,4000\n", PLAIN.withUnlog("2")).clean(), "too large to be a logarithm");
    }

    @Test
    void aMaskIsAListATableOrAnImage() throws IOException {
        Path table = Files.writeString(folder.resolve("mask.csv"), "1,0\n1,1\n");
        Path list = Files.writeString(folder.resolve("mask.txt"), "7\nNA\n1\n1\n");
        Path image = folder.resolve("mask.tif");
        OUTPUT.writeMatrix(Dataset.of(Matrix.ofRows(new double[] {1, 0, 1, 1})).withImage(ImageShape.of(2, 2)), image);
        for (Path mask : List.of(table, list, image)) {
            Dataset masked = text(TABLE, PLAIN.withShape(ImageShape.of(2, 2)).withMask(mask));
            assertTrue(
                    masked.clean().hasGap(1)
                            && masked.clean().gapCount() == 1
                            && masked.files().contains(mask),
                    mask::toString);
        }
        assertTrue(text(TABLE, PLAIN.withShape(new ImageShape(2, 2, true)).withMask(image))
                .clean()
                .hasGap(2));
        assertRefused(() -> text(TABLE, PLAIN.withShape(ImageShape.of(1, 4)).withMask(image)), "2 x 2", "1 x 4 pixels");
    }

    @Test
    void axesReorderACube() {
        Matrix turned = Dataset.read(Samples.fixture("half.npy"), PLAIN.withAxes("bands,samples,lines"))
                .matrix();
        assertArrayEquals(new double[] {61, 71, 81, 91}, turned.column(6));
    }

    @Property(tries = 30, seed = "1")
    void unlogUndoesTheLogarithm(@ForAll @IntRange(max = 100_000) int count, @ForAll boolean shifted) {
        double log = Math.log(count + 1.0);
        for (String base : List.of("2", "10", "e")) {
            double stored = base.equals("e") ? log : log / Math.log(Integer.parseInt(base));
            Dataset linear = text(stored + ",NA\n0,1\n", PLAIN.withUnlog(base + (shifted ? "+1" : "")));
            assertEquals(shifted ? count : count + 1, linear.matrix().get(0, 0), 1e-8);
        }
    }

    @Test
    void aBandGoesWhenItsGapsWouldCostMoreInPixels() {
        double[][] rows = Samples.rows(Samples.random(10, 40, 1));
        Arrays.fill(rows[3], 0, 30, Double.NaN);
        rows[5][35] = Double.NaN;
        CleanData data = Dataset.of(Matrix.ofRows(rows)).clean();
        assertEquals(List.of(3), data.droppedRows());
        assertEquals(1, data.gapCount());
    }
}

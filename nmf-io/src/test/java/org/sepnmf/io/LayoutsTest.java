package org.sepnmf.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.io.Samples.assertMentions;
import static org.sepnmf.io.Samples.assertRefused;
import static org.sepnmf.io.Samples.assertValues;
import static org.sepnmf.io.Samples.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps, scans and gene tables as programs export them. */
class LayoutsTest {
    static final String MAP =
            "\t\t500\t600\t700\t800\n0\t0\t1\t9\t2\t5\n0\t5\t2\t8\t3\t5\n3\t0\t3\t7\t4\t5\n3\t5\t4\t6\t5\t5\n";
    static final String LONG = "#X\t\t#Y\t\t#Wave\t\t#Intensity\n" + longForm("%1$d\t%2$d\t%3$d\t%4$d");
    static final String GCT =
            "#1.3\n2\t3\t1\t1\nid\tlength\ta\tb\tc\ndose\tna\t5\t5\t9\n11\t900\t1\t2\t3\n12\t700\t4\t5\t6\n";
    static final String GEO =
            "!Series_title\t\"5 inch\n\n!series_matrix_table_begin\n\"ID_REF\"\t\"a\"\t\"b\"\t\"c\"\n11\t1\t2\t3\n12\t4\t5\t6\n!series_matrix_table_end\n";
    private static final double[][] SPECTRA = {{1, 2, 3, 4}, {9, 8, 7, 6}, {2, 3, 4, 5}, {5, 5, 5, 5}};

    @TempDir
    Path folder;

    /** The format gets x, y, the wavelength and the value. */
    private static String longForm(String format) {
        int[] values = {1, 9, 2, 5, 2, 8, 3, 5, 3, 7, 4, 5, 4, 6, 5, 5};
        return IntStream.range(0, 16)
                .mapToObj(
                        k -> String.format(Locale.ROOT, format + "\n", k / 4 % 2, k / 8, 500 + k % 4 * 100, values[k]))
                .collect(Collectors.joining());
    }

    static Stream<String> maps() {
        return Stream.of(
                MAP,
                LONG,
                "wavenumber,Y,X,counts\n" + longForm("%3$d,%2$d,%1$d,%4$d"),
                "X (µm);Y (µm);500;600;700;800\n0,01;0;1;9;2;5\n1;0,02;2;8;3;5\n0;1;3;7;4;5\n0,99;1,01;4;6;5;5\n",
                "500,600,700,800,map_x,map_y\ncontinuous,continuous,continuous,continuous,continuous,continuous\n,,,,meta,meta\n1,9,2,5,0,0\n2,8,3,5,1,0\n3,7,4,5,0,1\n4,6,5,5,1,1\n",
                "x,y,500,600,700,800\n0,0,1,9,2,5\n1,0,2,8,3,5\n1,1,4,6,5,5\n0,1,3,7,4,5\n");
    }

    @ParameterizedTest
    @MethodSource("maps")
    void aMapIsAnImageOfSpectraWithOrWithoutTransposing(String map) {
        for (boolean transpose : new boolean[] {false, true}) {
            Dataset read = text(map, ReadOptions.defaults().withTranspose(transpose));
            assertValues(SPECTRA, read.matrix());
            assertEquals(List.of(500.0, 600.0, 700.0, 800.0), read.wavelengths());
            assertEquals(Optional.of(ImageShape.of(2, 2)), read.image());
        }
    }

    @Test
    void aHoleInTheGridIsMissingAndScatteredPointsAreNoImage() {
        assertTrue(text(MAP.replace("0\t5\t2\t8\t3\t5\n", "")).clean().hasGap(1));
        Dataset scattered = text("x,y,500,600,700\n0,0,1,9,2\n3,7,2,8,3\n9,2,4,6,5\n5,11,3,7,4\n");
        assertEquals(Optional.empty(), scattered.image());
        assertEquals("at 7 3", scattered.columnLabels().get(1));
    }

    @Test
    void samplesCalledXAndYStayData() {
        assertEquals(
                5,
                text("x,y,u,v,w\n1.5,2,3,1,1\n0.2,7,1,2,3\n0.7,3,2,5,1\n")
                        .matrix()
                        .columns());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b,Wavelength (nm)\n1,2,700\n3,4,690\n5,6,680\n7,8,670\n9,1,660\n",
                "a,,b,,\nWavelength (nm),Abs,Wavelength (nm),Abs,\n700,1,700.1,2,\n690,3,690,4,\n680,5,679.9,6,\n670,7,670,8,\n660,9,660,1,\n\na,\nStart 700\n<Current> , 5\n",
                "nm,a,x2,b\n700,1,700,2\n690,3,690,4\n680,5,680,6\n670,7,670,8\n660,9,660,1\n"
            })
    void wavelengthsAreTheAxisWhereverTheyStand(String table) {
        Dataset read = text(table);
        assertValues(new double[][] {{1, 2}, {3, 4}, {5, 6}, {7, 8}, {9, 1}}, read.matrix());
        assertEquals(List.of("a", "b"), read.columnLabels());
        assertEquals(700, read.wavelengths().get(0));
        assertEquals(Optional.of("nm"), read.wavelengthUnit());
    }

    @Test
    void pairsOnDifferentWavelengthsAreRefused() {
        assertRefused(
                () -> text("nm,a,nm,b\n700,1,500,2\n690,3,490,4\n680,5,480,6\n670,7,470,8\n660,9,460,1\n"),
                "wavelengths of their own");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GCT,
                GEO,
                "#1.2\n2\t3\nName\tDescription\ta\tb\tc\n11\t7\t1\t2\t3\n12\t8\t4\t5\t6\n",
                "Geneid\tChr\tStart\tEnd\tStrand\tLength\ta\tb\tc\n11\t1\t5\t90\t+\t85\t1\t2\t3\n12\t1\t100\t170\t+\t70\t4\t5\t6\n",
                "entrez_id,a,b,c,gene_length\n11,1,2,3,900\n12,4,5,6,700\n"
            })
    void annotationsOfGenesAreNoSamples(String table) {
        Dataset read = text(table);
        assertValues(new double[][] {{1, 2, 3}, {4, 5, 6}}, read.matrix());
        assertEquals(List.of("a", "b", "c"), read.columnLabels());
        assertEquals(List.of("11", "12"), read.rowLabels());
        assertEquals(List.of(), read.wavelengths());
    }

    @Test
    void truncatedGeneTablesAreRefused() {
        assertRefused(() -> text(GCT.substring(0, GCT.indexOf("12\t"))), "promises 2 rows");
        assertRefused(() -> text(GEO.substring(0, GEO.indexOf("12\t"))), "truncated");
    }

    @Test
    void aTenXFolderAndAGensimDictionaryNameTheColumns() throws IOException {
        Files.writeString(
                folder.resolve("matrix.mtx"), "%%MatrixMarket matrix coordinate integer general\n2 3 1\n1 2 5\n");
        Files.writeString(folder.resolve("genes.tsv"), "ENSG1\tACTB\nENSG2\tCD4\n");
        Files.writeString(folder.resolve("barcodes.tsv"), "A-1\nC-1\nG-1\n");
        assertEquals(List.of("ACTB", "CD4"), Dataset.read(folder).rowLabels());
        Path dictionary = Files.writeString(folder.resolve("words.txt"), "9\n2\tant\t4\n0\tbee\t1\n1\tcow\t7\n");
        assertEquals(
                List.of("bee", "cow", "ant"),
                Dataset.read(folder, ReadOptions.defaults().withLabels(dictionary))
                        .columnLabels());
    }

    @Test
    void aSkippedScanLineIsAHoleAndOtherKeysAreNamed() {
        StringBuilder table = new StringBuilder("id,x,y,a,b,c\n");
        for (int k = 0; k < 9; k++) {
            table.append(k + "," + k % 3 + "," + List.of(0, 5, 15).get(k / 3) + ",0.1,0.2,0." + k + "\n");
        }
        Dataset map = text(table.toString());
        assertEquals(Optional.of(ImageShape.of(4, 3)), map.image());
        assertEquals(3, map.clean().gapCount());
        assertMentions(map.diagnostics(), "cell 1 ('id')");
    }

    @Test
    void lowCountsOfSamplesCalledXAndYAreNoMapAndTalliesAreSuspect() {
        StringBuilder table = new StringBuilder("gene,X,Y,A,B,C\n");
        for (int k = 0; k < 60; k++) {
            table.append("g" + k + "," + k % 3 + "," + k % 4 + ",1," + k % 5 + ",2\n");
        }
        Dataset counts = text(table + "__no_feature,900,800,700,950,990\n");
        assertEquals(5, counts.matrix().columns());
        assertMentions(counts.diagnostics(), "--drop-rows __no_feature");
    }
}

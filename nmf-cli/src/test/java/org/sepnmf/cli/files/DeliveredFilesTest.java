package org.sepnmf.cli.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.Invocation;
import org.sepnmf.cli.SharedData;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Output;
import org.sepnmf.io.ReadOptions;

/** Files as instruments and archives deliver them, each against its known truth. */
class DeliveredFilesTest {
    @TempDir
    Path folder;

    private static Path given(String name) {
        return SharedData.resolve("../cases/files/" + name);
    }

    private static Path side(String name) {
        return SharedData.resolve("../cases/side-files/" + name);
    }

    private Invocation factorize(Path file, String options) {
        return Invocation.of(Stream.concat(
                                Stream.of("factorize", file, "--rank", 3, "--json", "--out", folder),
                                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                        .toArray())
                .exits(0);
    }

    private static double[] values(Matrix matrix) {
        return IntStream.range(0, matrix.columns())
                .mapToObj(matrix::column)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] values(Path file) {
        return values(Dataset.read(file).matrix());
    }

    private static String shape(Dataset data) {
        return data.matrix().rows() + "x" + data.matrix().columns()
                + data.image()
                        .map(image -> " " + image.lines() + "x" + image.samples())
                        .orElse("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
scale-offset/scene.tif | '' | 0.5 | offsets
clouds/scene.tif | '' | 0.5 | mask hides
qa-band-in-stack/scene.tif | --drop-bands SCL,QA60 | 0.5 | Left out 2
band-mostly-missing/scene.tif | '' | 0.5 | 1 of 60 rows
zero-border/scene.tif | --nodata 0 | 0.5 | 60 of 400 columns
saturated/scene.hdr | '' | 0.5 | saturated
bands-first-npy/cube.npy | --axes bands,lines,samples | 0.5 | bands x lines
imagej-hyperstack/stack.tif | '' | 2 | 8 channels
labspec-xy-map/map.txt | '' | 5 | 10 x 10
xy-columns-csv/map.csv | --transpose | 5 | 10 x 10
renishaw-long/map.txt | '' | 10 | 5 x 5
featurecounts/counts.txt | --transpose | 1.5 | 's0'' to ''s8'
gene-tables/entrez.tsv | --transpose | 1.5 | 35796237
gene-tables/log2.tsv | --transpose --unlog 2+1 | 1.5 | mark0
""")
    void theTruthIsFound(String name, String options, double degrees, String said) {
        factorize(given(name), options).says(said);
        JsonNode score = Invocation.of(
                        "score", folder.resolve("W.csv"), given(name).resolveSibling("truth.csv"), "--json")
                .exits(0)
                .json();
        assertTrue(score.get("meanAngle").asDouble() < degrees, score::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
qa-band-in-stack/scene.tif | --drop-bands SCL,QA60
zero-border/scene.tif | --nodata 0
bands-first-npy/cube.npy | --axes bands,lines,samples
gene-tables/log2.tsv | --unlog 2+1
""")
    void aWarningNamesTheOption(String name, String option) {
        assertTrue(factorize(given(name), "").json().get("warnings").toString().contains(option));
    }

    @ParameterizedTest
    @CsvSource({
        "emit-netcdf/scene.nc, 60x400 20x20",
        "prisma-he5/scene.he5, 60x400 20x20",
        "imagej-hyperstack/stack.tif, 8x432 36x12",
        "renishaw-long/map.txt, 200x25 5x5",
        "labspec-xy-map/small.txt, 3x4 2x2",
        "paired-axis-columns/scan.csv, 31x4",
        "wavelength-last.csv, 30x10",
        "../side-files/w_mmss0.xlsx, 6x9",
        "../side-files/w_hidden.xlsx, 6x9",
        "../side-files/n_data_format_shape.npz, 6x9"
    })
    void theShapeIsRight(String name, String shape) {
        assertEquals(shape, shape(Dataset.read(given(name))));
    }

    @ParameterizedTest
    @CsvSource({
        "gene-tables/geo_series_matrix.txt.gz, gene-tables/expected.npy",
        "featurecounts/counts.txt, featurecounts/plain.txt",
        "../side-files/e_frames.hdr, ../side-files/e_frames.img.want.npy",
        "../side-files/h_holes.mat, ../side-files/h_holes.mat.want.npy",
        "../side-files/e_tiffhdr.hdr, ../side-files/e_tiffhdr.tif",
        "ripple/map.rpl, ../noise/eds-low-counts/cube.npy"
    })
    void theValuesAreRight(String name, String truth) {
        assertArrayEquals(values(given(truth)), values(given(name)));
    }

    @Test
    void theDictionaryNamesTheWordsAsTheVocabularyDoes() {
        Function<String, List<String>> words = list -> Dataset.read(
                        given("gensim-dictionary/corpus.mtx"),
                        ReadOptions.defaults().withLabels(given("gensim-dictionary/" + list)))
                .columnLabels();
        assertEquals(words.apply("vocab.txt"), words.apply("dictionary.txt"));
    }

    @Test
    void aSignatureComesBeforeAHeaderBesideIt() {
        Invocation.of("inspect", side("scene.nc")).isRefused("nccopy");
    }

    /** The counts are GDAL's. */
    @ParameterizedTest
    @CsvSource({"t_side.tif, 4, 6", "t_msk_side.tif, 4, 814", "t_dstalpha.tif, 5, 1471", "t_4band_byte.tif, 4, 0"})
    void masksAndAlphaAreUsed(String name, int bands, int hidden) {
        CleanData data = Dataset.read(side(name)).clean();
        assertEquals(List.of(bands, hidden), List.of(data.matrix().rows(), data.gapCount()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
t_gains.tif | copy.img | Offset: -0.1,   Scale:0.001
t_rpc.tif | copy.tif | LINE_NUM_COEFF
t_rpc.tif | copy.img | LINE_NUM_COEFF
e_refl_scale.hdr | copy.tif | Scale:0.0001
e_refl_scale.hdr | copy.tif | fwhm=10
e_refl_scale.hdr | copy.img | Description = c
t_side.tif | copy.tif | Upper Left  (  500000.000, 4100000.000)
g_rot180.tif | copy.img | Lower Right (  499820.000, 4100150.000)
g_westward.tif | copy.img | Lower Right (  499820.000, 4099850.000)
g_seconds.hdr | copy.tif | Upper Left  (  10.0000000,  50.0000000)
""")
    void gdalFindsWhatWasDeclared(String name, String copy, String expected) throws IOException {
        Invocation.of("convert", side(name), folder.resolve(copy)).exits(0);
        Process gdal = new ProcessBuilder("sh", "-c", "gdalinfo " + copy)
                .directory(folder.toFile())
                .start();
        String info = new String(gdal.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assumeFalse(gdal.onExit().join().exitValue() == 127, "GDAL is not installed");
        assertTrue(info.contains(expected), info);
    }

    @ParameterizedTest
    @CsvSource({
        "CuZn_EELS_mapping_tutorial.hspy, 162x2000 50x40, 1235733020",
        "filtered_feature_bc_matrix, 507x1107, 41549",
        "filtered_feature_bc_matrix.h5, 507x1107, 41549",
        "mini_gctoo_for_testing.gct, 6x6,",
        "map_nm.txt.gz, 1020x400 20x20,",
        "CuPCtS_H2O_vis.csv, 141x1,",
        "map_test.xyz, 9x16 4x4,",
        "three_coordinates_data.csv, 10x50,"
    })
    void realInstrumentsFilesAreRead(String name, String shape, Double sum) {
        Dataset data = Dataset.read(SharedData.resolve("instruments/" + name));
        assertEquals(shape, shape(data));
        assertTrue(sum == null || sum == Arrays.stream(values(data.matrix())).sum());
    }

    @Test
    void theEelsMapGetsMapsAndAnEnergyAxis() throws IOException {
        factorize(SharedData.resolve("instruments/CuZn_EELS_mapping_tutorial.hspy"), "");
        String report = Files.readString(folder.resolve("report.html"));
        assertTrue(report.contains("energy (eV)") && report.contains("\"kind\":\"heatmap\""));
        Invocation.of("inspect", SharedData.resolve("instruments/sp.wdf")).isRefused("WiRE");
        Invocation.of("inspect", SharedData.resolve("instruments/m_xyxy.spc")).isRefused("SPC");
    }

    @Test
    void theSuiteRaisesNoSuspicion() throws IOException {
        List<Path> sets;
        try (Stream<Path> files = Files.list(SharedData.resolve("suite"))) {
            sets = files.filter(file -> file.getFileName().toString().matches("\\w+\\.npz"))
                    .toList();
        }
        assertTrue(sets.size() >= 15);
        for (Path set : sets) {
            Dataset array = Dataset.read(set, ReadOptions.defaults().withVariable("M"));
            Output.protecting(List.of()).writeMatrix(array, folder.resolve("m.csv"));
            assertEquals(List.of(), array.warnings(), set::toString);
            assertEquals(List.of(), Dataset.read(folder.resolve("m.csv")).warnings(), set::toString);
        }
    }

    @Test
    void aCertificateRemembersWhichPartWasUsed() throws IOException {
        Path table = Files.writeString(
                folder.resolve("m.csv"), "a,b,c,d,e\n1,0,0,0.3,9\n0,1,0,0.3,2\n0,0,1,0.4,7\n5,1,8,2,2\n");
        Path proof = folder.resolve("proof.json");
        factorize(table, "--raw --drop-bands 3 --drop-columns e --certificate " + proof);
        Invocation.of("verify", table, proof).exits(0);
        Invocation.of("verify", table, proof, "--drop-rows", 2).exits(1);
    }
}

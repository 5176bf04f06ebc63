package org.sepnmf.cli.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.Main;
import org.sepnmf.cli.SharedData;
import org.sepnmf.io.Dataset;

class LabCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter errors = new StringWriter();

    /** A word that starts with @ names a file in the test's folder, and one with % a file of the public data. */
    private String run(int exitCode, String line) {
        String[] words = Stream.of(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .map(word ->
                        word.startsWith("%") ? publicData(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        assertEquals(exitCode, Main.run(new PrintWriter(out), new PrintWriter(errors), words), errors::toString);
        return out.toString();
    }

    private JsonNode json(String line) throws IOException {
        return new ObjectMapper().readTree(run(0, line + " --json"));
    }

    private Matrix read(String name) {
        return Dataset.read(folder.resolve(name)).matrix();
    }

    private static Path publicData(String name) {
        return SharedData.resolve("real/" + name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "npy --model middle-sparse --duplicates 1 --outliers 2",
                "csv --model swimmer",
                "mat --shape 6x9 --snr Infinity --rows 12 --rare 1",
                "tsv --shape 6x9 --snr Infinity --rows 12"
            })
    void theTruthNamesThePureColumnsOfTheFile(String options) throws IOException {
        JsonNode truth = json("generate @data." + options);
        assertEquals(
                truth,
                new ObjectMapper().readTree(folder.resolve("data.truth.json").toFile()));
        String extension = options.substring(0, 3);
        Matrix data = read("data." + extension);
        Matrix w = read("data.W." + extension);
        Matrix h = read("data.H." + extension);
        assertEquals(truth.at("/shape/columns").asInt(), data.columns());
        assertEquals(truth.get("pureColumns").size(), w.columns());
        for (int k = 0; k < w.columns(); k++) {
            for (JsonNode column : truth.get("pureColumns").get(k)) {
                assertArrayEquals(w.column(k), data.column(column.asInt()));
                assertEquals(1, h.get(k, column.asInt()));
            }
        }
    }

    @Test
    void takesTheUsgsLibraryAsItIs() throws IOException {
        json("generate @scene.npy --shape 5x5 --library %usgs/USGS_1995_Library.mat --spectra 3,500");
        Matrix library = Dataset.read(publicData("usgs/USGS_1995_Library.mat")).matrix();
        assertArrayEquals(library.column(3), read("scene.W.npy").column(0));
        assertTrue(errors.toString().contains("column 2 as channel numbers"), errors::toString);
        run(2, "generate @scene.npy --library %usgs/USGS_1995_Library.mat --spectra 1,3");
    }

    @ParameterizedTest
    @CsvSource({
        "@x.npy --model middle-dense --snr 20, --snr is for",
        "@x.npy --model swimmer --seed 3, --seed does not apply",
        "@x.npy --snr 20 --noise 0.1, --noise does not apply",
        "@x.npy --model scene --skip 3, --library",
        "@x.npy --model dense, middle-dense",
        "@x.npy --rank 200, need 200 columns",
        "@x.npy --noise -1, noise level",
        "@x.npy --pure-share 20, nearly pure",
        "@x.png, .npy"
    })
    void generateRefusesAndWritesNothing(String options, String cause) throws IOException {
        run(2, "generate " + options);
        assertTrue(errors.toString().contains(cause), errors::toString);
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(), files.toList());
        }
    }

    @Test
    void neverOverwritesTheLibrary() throws IOException {
        Path library = Files.writeString(folder.resolve("x.W.csv"), "9,1\n1,7\n5,2\n");
        run(2, "generate @x.csv --rank 2 --library @x.W.csv");
        assertEquals("9,1\n1,7\n5,2\n", Files.readString(library));
        assertFalse(Files.exists(folder.resolve("x.csv")));
    }

    @Test
    void scoreSkipsMissingBandsAndTurnsTheTruth() throws IOException {
        Files.writeString(folder.resolve("w.csv"), "0,2\n3,2\nNaN,NaN\n0,0\n");
        Files.writeString(folder.resolve("truth.csv"), "1,0,7,0\n0,1,7,0\n");
        JsonNode score = json("score @w.csv @truth.csv");
        assertEquals(22.5, score.get("meanAngle").asDouble(), 1e-12);
        assertEquals(1, score.at("/pairs/0/component").asInt());
        assertEquals(3, score.get("bands").asInt());
        assertTrue(run(0, "score @w.csv @truth.csv").contains("22.50°"));

        Files.writeString(folder.resolve("truth.csv"), "1,0,7\n0,1,7\n");
        run(2, "score @w.csv @truth.csv");
    }

    @Test
    void reproducesThePaperUnderPointwiseNoise() throws IOException {
        String command =
                "reproduce --out @paper --models dirichlet-pointwise --algorithms spa,lp-rho-2 --levels 1 --trials 1";
        JsonNode result = json(command);
        assertEquals(0.052, result.at("/curves/0/tippingPoint").asDouble());
        assertTrue(result.at("/curves/1/tippingPoint").asDouble() >= 0.141, result::toString);
        assertEquals(0, result.at("/curves/1/points/4/recovery").asDouble(-1), "at noise level 1, all is noise");
        assertEquals(20.8, result.at("/swimmer/0/error").asDouble(), 0.05);
        for (int lp = 3; lp < 7; lp++) {
            assertEquals(0, result.at("/swimmer/" + lp + "/error").asDouble(-1), 1e-4);
        }
        assertTrue(Files.readString(folder.resolve("paper/tables.md")).contains("| 0.052 (0.052) "));
        assertTrue(
                Files.readString(folder.resolve("paper/report.html")).contains("dirichlet-pointwise: index recovery"));
        run(2, command + " --gap 0.01");
    }

    @Test
    void scoreFindsTheTruthAmongOtherVariables() throws IOException {
        assertEquals(
                0,
                json("score %samson/end3.mat %samson/end3.mat --var M")
                        .get("meanMrsa")
                        .asDouble());
    }
}

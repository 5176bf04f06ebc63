package org.sepnmf.cli.files;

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
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.Main;
import org.sepnmf.cli.SharedData;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ImageShape;
import org.sepnmf.io.Output;

class FileCommandsTest {
    @TempDir
    Path folder;

    private record Outcome(int exit, String out, String err) {
        JsonNode json() throws IOException {
            assertEquals(0, exit, err);
            return new ObjectMapper().readTree(out);
        }

        void assertRefused(String... parts) {
            assertEquals(2, exit, err);
            assertFalse(err.contains("\tat "), err);
            Stream.of(parts).forEach(part -> assertTrue(err.contains(part), () -> part + " is not in: " + err));
        }
    }

    private static Outcome nmf(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        return new Outcome(
                Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments),
                out.toString(),
                err.toString());
    }

    private static Path data() {
        return SharedData.resolve("");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @TestFactory
    Stream<DynamicTest> convertGivesWhatOtherReadersRead() throws IOException {
        List<JsonNode> entries = new ArrayList<>();
        new ObjectMapper().readTree(data().resolve("expected.json").toFile()).forEach(entries::add);
        assertTrue(entries.size() > 90);
        return entries.stream().map(entry -> DynamicTest.dynamicTest(entry.toString(), () -> check(entry)));
    }

    private void check(JsonNode entry) {
        Path input = data().resolve(entry.get("file").asText());
        Path output = folder.resolve("converted.npy");
        Outcome outcome = entry.has("var")
                ? nmf("convert", input, output, "--var", entry.get("var").asText())
                : nmf("convert", input, output);
        if (entry.has("refuse")) {
            outcome.assertRefused(entry.get("refuse").asText());
            return;
        }
        assertEquals(0, outcome.exit, outcome.err);
        Matrix matrix = Dataset.read(output).matrix();
        assertEquals(entry.get("rows").asInt(), matrix.rows());
        assertEquals(entry.get("columns").asInt(), matrix.columns());
        assertSum(
                entry.get("sum"),
                IntStream.range(0, matrix.columns()).mapToObj(matrix::column).flatMapToDouble(Arrays::stream));
        assertSum(entry.get("firstRowSum"), IntStream.range(0, matrix.columns()).mapToDouble(j -> matrix.get(0, j)));
        assertSum(entry.get("firstColumnSum"), Arrays.stream(matrix.column(0)));
    }

    private static void assertSum(JsonNode expected, DoubleStream values) {
        assertEquals(expected.asDouble(), values.filter(Double::isFinite).sum(), 1e-12 * Math.abs(expected.asDouble()));
    }

    @Test
    void everyOtherPublicFileIsReadOrRefusedWithItsCause() throws IOException {
        try (Stream<Path> files = Files.walk(data())) {
            for (Path input : files.filter(file -> Files.isRegularFile(file)
                            && (file.startsWith(data().resolve("real")) || file.startsWith(data().resolve("formats"))))
                    .toList()) {
                Outcome outcome = nmf("convert", input, folder.resolve("converted.mat"));
                String causes =
                        "(?s).*(several matrices|complex values|no real numeric matrix|vocab.*no row of numbers).*";
                assertTrue(
                        outcome.exit == 0 || (outcome.exit == 2 && outcome.err.matches(causes)), input + outcome.err);
            }
        }
    }

    @Test
    void inspectCountsWhatIsAmiss() throws IOException {
        Path table = file("t.csv", "name,a,b,c,d,e\nx,1,1,0,-2,NA\ny,3,3,0,7,-5\n");
        JsonNode json = nmf("inspect", table, "--nodata", "-5", "--json").json();
        assertEquals("[\"a\",\"b\",\"c\",\"d\",\"e\"]", json.get("labels").toString());
        Map.of(
                        "zeroColumns",
                        1,
                        "zeroValues",
                        2,
                        "duplicateColumns",
                        1,
                        "negativeValues",
                        1,
                        "missingValues",
                        2,
                        "columnsWithMissing",
                        1,
                        "minimum",
                        -2,
                        "maximum",
                        7)
                .forEach((field, value) -> assertEquals(value, json.get(field).asInt(), field));
        assertTrue(nmf("inspect", table).out.contains("2 rows x 5 columns"));
    }

    @Test
    void inspectListsVariablesWhenNoneIsObvious() throws IOException {
        JsonNode json =
                nmf("inspect", data().resolve("real/samson/end3.mat"), "--json").json();
        assertEquals(List.of("cood", "A", "M"), json.get("variables").findValuesAsText("name"));
        assertTrue(json.get("shape").isNull());
    }

    @Test
    void optionsSettleAnAmbiguousTable() throws IOException {
        Path table = file("t.txt", "1,500\t2,250\n3,125\t4,000\n");
        Path output = folder.resolve("out.csv");
        nmf("convert", table, output).assertRefused("--decimal");
        nmf("convert", table, output, "--decimal", "comma", "--separator", "tab", "--header", "no", "--json")
                .json();
        assertEquals("1.5,2.25\n3.125,4\n", Files.readString(output));
    }

    @Test
    void convertNeverOverwritesItsInput() throws IOException {
        Path table = file("t.csv", "1,2\n3,4\n");
        nmf("convert", table, folder.resolve("./t.csv"), "--transpose").assertRefused("overwrite the input");
        assertEquals("1,2\n3,4\n", Files.readString(table));
    }

    @Test
    void badFilesExitTwoWithThePlaceAndTheCause() throws IOException {
        Path cut = folder.resolve("cut.npy");
        nmf("convert", file("good.csv", "1,2,3\n4,5,7\n"), cut, "--json").json();
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 140));
        nmf("factorize", cut).assertRefused("cut.npy", "48 bytes", "truncated");
        nmf("factorize", file("a.csv", "1,2,3\n4,5\n6,7,8\n")).assertRefused("line 2 has 2 cells");
        nmf("factorize", file("b.csv", "1,2,3\n4,x,6\n")).assertRefused("line 2, cell 2", "not a number");
        nmf("factorize", file("c.csv", "1,2,3\n4,5,Inf\n")).assertRefused("row 1, column 2", "infinite");
        nmf("factorize", file("d.csv", "1,2,3\n4,5,1+2i\n")).assertRefused("line 2, cell 3", "complex");
        nmf("factorize", file("e.csv", "")).assertRefused("e.csv", "empty");
        nmf("factorize", folder.resolve("none.csv")).assertRefused("none.csv", "no such file");
        nmf("factorize", folder.resolve("good.csv"), "--rank", 4).assertRefused("rank", "3");
        nmf("factorize", folder.resolve("good.csv"), "--noise", -1).assertRefused("noise", "-1");
    }

    @Test
    void realCubesFactorizeWithARankAlone() throws IOException {
        for (String cube :
                List.of("emit_envi/emit20250324t221005_jpl_unmix_ex", "corn_envi/corn-kernel-hyperspectral.hdr")) {
            JsonNode json = nmf(
                            "factorize", data().resolve("real").resolve(cube), "--rank", 3, "--out", folder, "--json")
                    .json();
            assertEquals("optimal", json.get("status").asText());
            assertEquals(3, json.get("columns").size());
            assertEquals(
                    json.at("/shape/rows").asInt(),
                    Dataset.read(folder.resolve("W.csv")).matrix().rows());
        }
    }

    @Test
    void aDamagedCubeGivesTheCleanCubesPicks() throws IOException {
        int side = 12;
        int framed = side + 2;
        List<Integer> pure = List.of(17, 60, 131);
        Random random = new Random(1);
        double[][] spectra =
                Stream.generate(() -> random.doubles(20).toArray()).limit(3).toArray(double[][]::new);
        double[][] clean = new double[side * side][20];
        double[][] damaged = new double[framed * framed][23];
        Stream.of(damaged).forEach(pixel -> Arrays.fill(pixel, -9999));
        IntUnaryOperator inFrame = pixel -> (pixel / side + 1) * framed + pixel % side + 1;
        for (int j = 0; j < clean.length; j++) {
            int material = pure.indexOf(j);
            double[] shares = material < 0
                    ? random.doubles(3, 0.1, 0.5).toArray()
                    : IntStream.range(0, 3)
                            .mapToDouble(k -> k == material ? 1 : 0)
                            .toArray();
            Arrays.setAll(
                    clean[j],
                    band -> 0.002 * random.nextGaussian()
                            + IntStream.range(0, 3)
                                    .mapToDouble(k -> shares[k] * spectra[k][band])
                                    .sum());
            double[] pixel = Arrays.copyOf(clean[j], 23);
            pixel[22] = Double.NaN;
            damaged[inFrame.applyAsInt(j)] = pixel;
        }
        Output output = Output.protecting(List.of());
        output.writeMatrix(Dataset.of(Matrix.ofColumns(clean)), folder.resolve("clean.npy"));
        output.writeMatrix(
                Dataset.of(Matrix.ofColumns(damaged)).withImage(ImageShape.of(framed, framed)),
                folder.resolve("damaged.img"));
        Files.writeString(folder.resolve("damaged.hdr"), "data ignore value = -9999\n", StandardOpenOption.APPEND);

        assertEquals(pure, picks(nmf("factorize", folder.resolve("clean.npy"), "--rank", 3, "--json")));
        Outcome outcome = nmf("factorize", folder.resolve("damaged.hdr"), "--rank", 3, "--json");
        assertEquals(pure.stream().map(inFrame::applyAsInt).toList(), picks(outcome));
        assertTrue(outcome.err.contains("1 of 23 rows") && outcome.err.contains("52 of 196 columns"), outcome.err);
    }

    private static List<Integer> picks(Outcome outcome) throws IOException {
        List<Integer> picks = new ArrayList<>();
        outcome.json().get("columns").forEach(column -> picks.add(column.asInt()));
        return picks;
    }
}

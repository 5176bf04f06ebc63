package org.sepnmf.cli.unmix;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.Invocation;
import org.sepnmf.cli.SharedData;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Format;
import org.sepnmf.io.Output;
import org.sepnmf.io.ReadOptions;

/** The fractions, their scales and the components' names, from {@code factorize} and {@code unmix}. */
class FractionsCommandsTest {
    private static final int ROWS = 30;
    private static final double[][] TRUTH = {
        {1, 0, 0},
        {0, 1, 0},
        {0, 0, 1},
        {.2, .3, .5},
        {.6, .3, .1},
        {.1, .7, .2},
        {.4, .4, .2},
        {.3, .1, .6},
        {.5, .25, .25},
        {.25, .5, .25}
    };

    @TempDir
    Path folder;

    private final double[][] spectra = new double[3][];
    private Path data;
    private Path out;

    /** The samples differ in brightness, so that only standards give the true fractions. */
    @BeforeEach
    void mix() throws IOException {
        Random random = new Random(1);
        Arrays.setAll(spectra, k -> random.doubles(ROWS).toArray());
        double[][] samples = new double[TRUTH.length][ROWS];
        for (int j = 0; j < samples.length; j++) {
            double[] shares = TRUTH[j];
            double brightness = 1 + j % 4;
            Arrays.setAll(
                    samples[j],
                    i -> brightness
                            * (shares[0] * spectra[0][i] + shares[1] * spectra[1][i] + shares[2] * spectra[2][i]));
        }
        data = table("data.csv", "s0,s1,s2,s3,s4,s5,s6,s7,s8,s9", 0, samples);
        out = folder.resolve("out");
    }

    private Path table(String name, String headings, int firstRow, double[]... columns) throws IOException {
        return file(
                name,
                "nm," + headings + "\n"
                        + IntStream.range(firstRow, ROWS)
                                .mapToObj(i -> (400 + 10 * i)
                                        + Stream.of(columns)
                                                .map(column -> "," + column[i])
                                                .collect(joining()) + "\n")
                                .collect(joining()));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Invocation factorize(Object... more) {
        return Invocation.of(Stream.concat(Stream.of("factorize", data, "--rank", 3, "--out", out), Stream.of(more))
                .toArray());
    }

    private static void assertSame(Matrix expected, Path file, double tolerance) {
        Matrix actual = Dataset.read(file).matrix();
        assertEquals(expected.columns(), actual.columns());
        for (int j = 0; j < expected.columns(); j++) {
            assertArrayEquals(expected.column(j), actual.column(j), tolerance, file + ", column " + j);
        }
    }

    private static Matrix plain(Path file) {
        return Dataset.read(file, ReadOptions.defaults().withHeader(false).withRowLabels(false))
                .matrix();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample,salt,water,oil\ns3,.5,.2,.3\ns4,.1,.6,.3\ns5,.2,.1,.7\n",
                "index;salt;water;oil;Total\n3;50,0%;20,0%;30,0%;100%\n4;10%;60%;30%;100%\n5;20%;10%;70%;100%\n",
                ",s3,s4,s5\nsalt,50,10,20\nwater,20,60,10\noil,30,30,70\n"
            })
    void compositionsSetTheScalesAndTheNamesInEveryOutput(String text) throws IOException {
        JsonNode json = factorize("--compositions", file("standards.csv", text), "--json")
                .exits(0)
                .json();

        List<String> names = List.of("water", "oil", "salt");
        assertSame(Matrix.ofColumns(TRUTH), out.resolve("fractions.csv"), 1e-4);
        assertEquals(names, json.get("components").findValuesAsText("name"));
        assertEquals(0.335, json.at("/components/0/share").asDouble(), 1e-4);
        assertEquals("compositions", json.at("/scales/source").asText());
        assertEquals("columns", json.get("pureSide").asText());
        assertEquals(List.of(), json.get("diagnostics").findValuesAsText("code"));
        assertEquals(names, Dataset.read(out.resolve("W.csv")).columnLabels());
        assertEquals(names, Dataset.read(out.resolve("fractions.csv")).rowLabels());
        assertTrue(Files.readString(out.resolve("pure.csv")).startsWith("component,column,label,share\nwater,0,s0,"));
    }

    @Test
    void aHeadingThatNamesAComponentMeansThatOne() throws IOException {
        Path one = file("one.csv", "sample,s2,s0,s1\ns3,.5,.2,.3\n");

        assertFalse(factorize("--compositions", one)
                .exits(0)
                .prints("scaled by the samples")
                .err()
                .contains("warning"));
        assertSame(Matrix.ofColumns(TRUTH), out.resolve("fractions.csv"), 1e-6);
        factorize("--compositions", file("other.csv", "sample,a,b,c\ns3,.5,.2,.3\n"))
                .exits(0)
                .says("components' order");
    }

    @Test
    void unmixTakesCompositionsToo() throws IOException {
        Path known = table(
                "known.csv",
                "water,oil,salt",
                0,
                spectra[0],
                Arrays.stream(spectra[1]).map(value -> 5 * value).toArray(),
                spectra[2]);

        Invocation.of(
                        "unmix",
                        data,
                        "--with",
                        known,
                        "--out",
                        out,
                        "--compositions",
                        file("one.csv", "sample,Salt,Water,Oil\ns3,50,20,30\ns99,1,1,1\n"))
                .exits(0)
                .says("Skipped the samples");
        assertSame(Matrix.ofColumns(TRUTH), out.resolve("fractions.csv"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sample,a,b,c/x,.2,.3,.5 | such as",
                "sample,a,b,c/10,.2,.3,.5 | Indices run from 0 to 9",
                "sample,a,b,c/s3,.2,.3,.5/s3,.2,.3,.5 | occurs twice",
                "sample,a,a,c/s3,.2,.3,.5 | occurs twice",
                "sample,a,b,c/s3,-.2,.3,.5 | negative",
                "sample,a,b,c,d/s3,.2,.3,.4,.1 | 4 parts",
                "s4,.6,.3,.1/s3,.2,.3,.5 | Put a header"
            })
    void compositionsThatMakeNoSenseAreRefused(String lines, String cause) throws IOException {
        factorize("--compositions", file("bad.csv", lines.replace('/', '\n'))).isRefused(cause);
    }

    @Test
    void aNameStaysTextInTheSpreadsheetsAndThePage() throws IOException {
        factorize("--compositions", file("names.csv", "sample,=1+1,<b>,\"a,b\"\ns3,.2,.3,.5\n"))
                .exits(0);

        String pure = Files.readString(out.resolve("pure.csv"));
        assertTrue(pure.contains("\n'=1+1,0,") && pure.contains("\n\"a,b\",2,"), pure);
        assertFalse(Files.readString(out.resolve("report.html")).contains("<td><b>"));
    }

    @Test
    void unmixOnTheFittedDataGivesTheSameFiles() {
        Path scene = folder.resolve("scene.csv");
        Path again = folder.resolve("again");
        Random random = new Random(2);
        Matrix clean = Dataset.read(data).matrix();
        double[][] noisy = new double[200][ROWS];
        for (int j = 0; j < noisy.length; j++) {
            double[] column = clean.column(j % TRUTH.length);
            Arrays.setAll(noisy[j], i -> column[i] + (i < 4 ? 0.3 : 0.003) * random.nextGaussian());
        }
        Output.protecting(List.of()).writeMatrix(Dataset.of(Matrix.ofColumns(noisy)), scene);
        Invocation.of("factorize", scene, "-r", 3, "--refine", "--drop-rows", 7, "--out", out)
                .exits(0)
                .prints("same total");

        assertFalse(Invocation.of("unmix", scene, "--with", out, "--out", again)
                .exits(0)
                .err()
                .contains("edited"));
        for (String name : List.of("H.csv", "fractions.csv", "residuals.csv")) {
            assertSame(plain(out.resolve(name)), again.resolve(name), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"(?m)^(410.)[^\\x2c]*, $10.123", "(?m).[^\\x2c\\n]*$, ''", "s1, oil"})
    void anEditedWIsNotIgnoredInSilence(String pattern, String replacement) throws IOException {
        factorize().exits(0);
        Path w = out.resolve("W.csv");
        assertFalse(Invocation.of("unmix", data, "--with", out).exits(0).err().contains("edited"));

        Files.writeString(w, Files.readString(w).replaceAll(pattern, replacement));
        Invocation.of("unmix", data, "--with", out)
                .exits(0)
                .says("was edited")
                .says("pass " + w + " in place of the folder");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aWAsItWasWrittenIsNotCalledEdited(Format format) {
        factorize("--refine", "--drop-rows", "0,7", "--shape", "2x5", "--format", format)
                .exits(0);

        assertTrue(Files.exists(out.resolve("fractions." + format.extension())));
        assertFalse(Invocation.of("unmix", data, "--with", out).exits(0).err().contains("edited"));
    }

    @Test
    void aZeroSpectrumIsShadeUnderASumOfOne() {
        Path shade = SharedData.resolve("../cases/workflows/shade");
        Object[] words = {
            "unmix", shade.resolve("pixels.csv"), "--with", shade.resolve("zero.csv"), "--out", out, "--sum-to-one"
        };

        Invocation.of(words).exits(0);
        assertSame(plain(shade.resolve("truth.csv")), out.resolve("H.csv"), 1e-5);
        Invocation.of(Arrays.copyOf(words, words.length - 1)).isRefused("--sum-to-one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--quiet", "--raw"})
    void waterBandsDoNotSpoilTheAmounts(String option) {
        Path neon = SharedData.resolve("../cases/workflows/neon-water-bands");
        JsonNode json = Invocation.of(
                        "factorize", neon.resolve("tile.h5"), "-r", 3, "--refine", option, "--json", "--out", out)
                .exits(0)
                .json();

        Matrix truth = plain(neon.resolve("truth_H.csv"));
        Matrix h = plain(out.resolve("H.csv"));
        for (int k = 0; k < 3; k++) {
            double[] pure = truth.column(json.get("columns").get(k).asInt());
            int material = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(other -> pure[other]))
                    .orElseThrow();
            for (int j = 0; j < h.columns(); j++) {
                assertEquals(truth.get(material, j), h.get(k, j), 0.005);
            }
        }
    }

    @Test
    void knownSpectraAreHeldUnderTheirNamesOnTheRowsThatTheyCover() throws IOException {
        Path known = table("known.csv", "salt,water", 5, spectra[2], spectra[0]);
        Path proof = folder.resolve("proof.json");
        JsonNode json = factorize(
                        "--known",
                        known,
                        "--compositions",
                        file("one.csv", "sample,salt,oil,water\ns3,.5,.3,.2\n"),
                        "--certificate",
                        proof,
                        "--json")
                .exits(0)
                .says("covers 25 of their 30")
                .json();

        Dataset w = Dataset.read(out.resolve("W.csv"));
        assertEquals(List.of("water", "oil", "salt"), w.columnLabels());
        assertEquals(List.of("true", "false", "true"), json.get("components").findValuesAsText("known"));
        assertArrayEquals(
                Arrays.copyOfRange(spectra[2], 5, ROWS),
                Arrays.copyOfRange(w.matrix().column(2), 5, ROWS),
                1e-12);
        assertSame(Matrix.ofColumns(TRUTH), out.resolve("fractions.csv"), 1e-3);
        Invocation.of("verify", data, proof).exits(0);
        factorize(
                        "--known",
                        known,
                        "--compositions",
                        file("two.csv", "sample,NaCl,oil,water\ns3,.5,.3,.2\ns4,.1,.3,.6\n"))
                .exits(0)
                .prints("'NaCl' was taken to be 'salt'");
    }

    @Test
    void rowsThatEveryKnownSpectrumLacksAreNotDroppedInSilence() throws IOException {
        Path known = table("known.csv", "salt", 0, spectra[2]);
        Files.writeString(known, Files.readString(known).replaceAll("(?m)^(4[0-4]0),.*$", "$1,NaN"));

        factorize("--known", known).exits(0).says("Left out 5 rows").prints("held");
    }

    @Test
    void aStandardsTimeMatchesWithOrWithoutItsDecimalZero() throws IOException {
        Files.writeString(data, Files.readString(data).replaceAll("s(\\d)", "$1.0"));

        factorize("--header", "yes", "--compositions", file("c.csv", "t,a,b,c\n3,.2,.3,.5\n4,.6,.3,.1\n"))
                .exits(0);
        assertSame(Matrix.ofColumns(TRUTH), out.resolve("fractions.csv"), 1e-3);
    }

    @Test
    void sparseCountsGetFractionsIfTheyAreSaidToBeNoCorpus() throws IOException {
        data = file("counts.csv", "id,a,b,c,d\nx,9,0,0,3\ny,0,8,0,4\nz,0,0,6,0\nu,3,0,0,1\nv,0,2,0,1\nw,0,0,7,0\n");

        factorize("--no-topics").exits(0);
        assertTrue(Files.exists(out.resolve("fractions.csv")) && !Files.exists(out.resolve("documents.csv")));
        factorize().exits(0);
        assertTrue(Files.exists(out.resolve("documents.csv")));
    }

    @Test
    void aKnownZeroNeedsASumOfOne() throws IOException {
        Path zero = table("zero.csv", "shade", 0, new double[ROWS]);

        factorize("--known", zero).isRefused("--sum-to-one");
        factorize("--known", zero, "--sum-to-one").exits(0).prints("shade");
        factorize("--known", table("many.csv", "a,b,c,d", 0, spectra[0], spectra[1], spectra[2], spectra[0]))
                .isRefused("4 known spectra");
    }

    @Test
    void pureRowsAreNamedInTheUsersTerms() throws IOException {
        Random random = new Random(1);
        StringBuilder genes = new StringBuilder("gene,a,b,c,d,e,f,g\nempty,NA,NA,NA,NA,NA,NA,NA\n");
        for (int gene = 0; gene < 90; gene++) {
            int own = gene;
            double[] profile = IntStream.range(0, 3)
                    .mapToDouble(k -> own < 3 && k != own ? 0 : random.nextDouble(200, 900))
                    .toArray();
            genes.append("G" + gene);
            Stream.of(TRUTH)
                    .skip(3)
                    .forEach(h -> genes.append(",").append(h[0] * profile[0] + h[1] * profile[1] + h[2] * profile[2]));
            genes.append("\n");
        }
        data = file("genes.csv", genes.toString());

        factorize("--pure", "rows").exits(0).prints("marker genes").prints("program on the rows is optimal");
        JsonNode json = Invocation.parse(Files.readString(out.resolve("result.json")));
        assertEquals("rows", json.get("pureSide").asText());
        assertEquals("optimal", json.at("/rowProgram/status").asText());
        String pure = Files.readString(out.resolve("pure.csv"));
        assertTrue(
                pure.startsWith("component,row,label,share\n") && pure.contains(",1,G0,") && pure.contains(",3,G2,"),
                pure);
    }
}

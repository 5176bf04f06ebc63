package org.sepnmf.cli.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.Invocation;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ImageShape;
import org.sepnmf.io.Output;

class ReportTest {
    private static final String MARKUP = "</script><b id=label>{{script}} $1 <!--";

    @TempDir
    Path folder;

    @Test
    void cellsAreMeansInEitherPixelOrderAndGapsStayEmpty() {
        Matrix values = Matrix.ofRows(new double[] {1, 2, 3, 4, 5, 6});
        assertArrayEquals(new double[] {3, 4.5}, new Grid(ImageShape.of(2, 3), 2).means(values, 1, column -> false)[0]);
        assertArrayEquals(
                new double[] {2.5, Double.NaN},
                new Grid(new ImageShape(2, 3, true), 2).means(values, 1, column -> column >= 4)[0]);
    }

    @Test
    void aMillionPixelsGiveASmallPage() throws IOException {
        double[] share = IntStream.range(0, 1_000_000)
                .mapToDouble(pixel -> pixel % 1000 / 999.0)
                .toArray();
        double[] rest = IntStream.range(0, share.length)
                .mapToDouble(pixel -> 1 - share[pixel])
                .toArray();
        Path scene = folder.resolve("scene.npy");
        Output.protecting(List.of()).writeMatrix(Dataset.of(Matrix.ofRows(share, rest)), scene);
        Path report = report(scene, "--rank", "2", "--method", "spa", "--shape", "1000x1000", "--format", "npy");
        assertTrue(Files.size(report) < 1_000_000);
        assertTrue(Files.readString(report).contains("the mean of 3 × 3 pixels"));
    }

    @Test
    void aBrowserDrawsEveryFigureAndShowsLabelsAsText() throws IOException, InterruptedException {
        String table = "\"" + MARKUP + "\",mix,b,most\n6,3,0,4\n0,3,6,2.1\n3,3,3,3\n";
        Path input = Files.writeString(folder.resolve("table.csv"), table);
        for (List<String> options : List.of(List.of("--rank", "2"), List.of("--shape", "2x2"))) {
            String page = Browser.rendered(report(input, options.toArray(String[]::new)));
            assertTrue(count(page, "<figure") >= 4);
            assertEquals(count(page, "<figure"), count(page, "<canvas"));
            assertFalse(page.contains("could not be drawn"));
            assertFalse(page.contains("<b id"));
            assertTrue(page.contains(
                    "class=\"u-label\">" + MARKUP.replace("<", "&lt;").replace(">", "&gt;")));
            assertEquals(options.contains("--shape") ? 2 : 0, count(page, "class=\"mark\""));
            assertEquals(0, count(page, " src=") + count(page, " href="));
        }
    }

    @Test
    void theOtherSidesAnswerIsDrawnWhereItDiffers() throws IOException {
        Path table = Files.writeString(
                folder.resolve("table.csv"),
                "nm,a,b,c,d\n400,8,6,4,2\n410,6.8,5.6,4.4,3.2\n420,5.2,5.4,5.6,5.8\n430,3.4,4.8,6.2,7.6\n440,1.4,2.8,4.2,5.6\n");

        String page = Files.readString(report(table, "--rank", "2", "--pure", "rows"));
        assertTrue(
                page.contains("the other answer") && page.contains("May be off by") && page.contains("pure channels"));
        assertFalse(Files.readString(report(table, "--rank", "2")).contains("the other answer"));
    }

    @Test
    void anAxisKeepsItsHeadingAndUnorderedSamplesAreDots() throws IOException {
        Path table = Files.writeString(
                folder.resolve("table.csv"),
                "wavelength,oak,ash,elm,fir,yew\n400,9,1,5,8.2,1.8\n410,6,2,4,5.6,2.4\n420,1,8,4.5,1.7,7.3\n");
        String page = Files.readString(report(table, "--rank", "2"));

        assertTrue(page.contains("\"wavelength\""));
        assertFalse(page.contains("\"position\""));
        assertEquals(
                5,
                Pattern.compile("\"style\": ?\"dots\"").matcher(page).results().count());
    }

    @Test
    void aTransposedTableTitlesItsDataPointsByTheirHeading() throws IOException {
        Path table = Files.writeString(
                folder.resolve("table.csv"), "wavelength,a,b,c\n400,9,6,1\n410,5,4,4.5\n420,3,3,6.25\n430,1,2,8\n");
        String page = Files.readString(report(table, "--rank", "2", "--transpose"));

        assertTrue(page.contains("\"xLabel\":\"wavelength\""));
        assertFalse(page.contains("\"column\""));

        Path names = Files.writeString(folder.resolve("names.txt"), "oak\nash\nelm\nfir\n");
        assertFalse(Files.readString(report(table, "--rank", "2", "--transpose", "--labels", names.toString()))
                .contains("\"xLabel\":\"wavelength\""));
    }

    @Test
    void onAPhoneTopWordsAreWholeAndValuesStandUnderTheirHeadings() throws IOException, InterruptedException {
        String words = IntStream.range(0, 24)
                .mapToObj(word -> "internationalisation" + (char) ('a' + word))
                .collect(Collectors.joining(","));
        String documents = IntStream.range(0, 30)
                .mapToObj(document -> IntStream.range(0, 24)
                        .mapToObj(word -> word % 2 == document % 2 ? "" + (1 + (word + document) % 5) : "0")
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        Path counts = Files.writeString(folder.resolve("counts.csv"), words + "\n" + documents + "\n");
        Path report = report(counts, "--rank", "2", "--tf-idf");

        List<Browser.Cell> cells = Browser.cells(report, 360);
        assertEquals(
                2,
                cells.stream()
                        .filter(cell -> count(cell.text(), "internationalisation") > 5)
                        .count());
        assertEquals(
                List.of(),
                cells.stream()
                        .filter(cell -> cell.right() > 360 || cell.offset() != 0)
                        .toList());
    }

    @Test
    void aCorpusHasItsResidualsInOrderOfSize() throws IOException {
        Path counts = Files.writeString(
                folder.resolve("counts.csv"), "ant,bee,cod,eel\n3,1,0,0\n1,2,0,0\n0,0,2,1\n0,0,1,4\n");
        assertTrue(
                Files.readString(report(counts, "--rank", "2", "--tf-idf")).contains("words, from the worst fitted"));
    }

    private Path report(Path input, String... options) {
        Invocation.of(Stream.concat(Stream.of("factorize", input, "--out", folder), Stream.of(options))
                        .toArray())
                .exits(0);
        return folder.resolve("report.html");
    }

    private static long count(String text, String part) {
        return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
    }
}

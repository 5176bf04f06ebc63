package org.sepnmf.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sepnmf.io.Dataset;

/** Runs every command of the guides, in their order, on data of the kind that each describes. */
class GuidesTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^nmf (.*)|`nmf ((?:inspect|factorize|rank) [^`]*)`");
    private static final Pattern PATH = Pattern.compile(".*\\.[a-z]+|result|maps|topics|shares|types");

    @TempDir
    Path folder;

    @Test
    void aScene() throws IOException {
        follow("guide-scene.md");
        Dataset maps = Dataset.read(folder.resolve("maps/H.tif"));
        assertEquals(
                Set.copyOf(Dataset.read(folder.resolve("library.sli")).columnLabels()), Set.copyOf(maps.rowLabels()));
    }

    @Test
    void mixtureSpectra() throws IOException {
        for (var file : Map.of("text", "spectra.csv", "csv", "standards.csv").entrySet()) {
            Files.writeString(
                    folder.resolve(file.getValue()),
                    page("guide-spectra.md").replaceAll("(?s).*```" + file.getKey() + "\\R(.*?)```.*", "$1"));
        }
        follow("guide-spectra.md");

        assertArrayEquals(new double[] {0.5, 0.4, 0.1}, fractions("result", 1, "acid", "ester", "salt"), 0.01);
        assertArrayEquals(new double[] {0.1, 0.2, 0.7}, fractions("result", 4, "acid", "ester", "salt"), 0.01);
    }

    @Test
    void aCorpus() throws IOException {
        Random random = new Random(1);
        List<String> entries = new ArrayList<>();
        for (int document = 0; document < 200; document++) {
            for (int word = document % 10 * 8; word < document % 10 * 8 + 8; word++) {
                entries.add((document + 1) + " " + (word + 1) + " " + random.nextInt(1, 5) + "\n");
            }
        }
        Files.writeString(folder.resolve("docword.kos.txt"), "200\n80\n1600\n" + String.join("", entries));
        for (String name : List.of("counts.mtx", "new.mtx")) {
            Files.writeString(
                    folder.resolve(name),
                    "%%MatrixMarket matrix coordinate integer general\n200 80 1600\n" + String.join("", entries));
        }
        for (String name : List.of("vocab.kos.txt", "new-vocab.txt")) {
            Files.write(
                    folder.resolve(name),
                    IntStream.range(0, 80).mapToObj(word -> "w" + word).toList());
        }
        follow("guide-corpus.md");
        assertEquals(
                1,
                DoubleStream.of(Dataset.read(folder.resolve("shares/documents.csv"))
                                .matrix()
                                .column(0))
                        .max()
                        .orElseThrow(),
                0.01);
    }

    @Test
    void geneMixtures() throws IOException {
        Random random = new Random(1);
        StringBuilder genes = new StringBuilder("gene,a,b,c,d,e,f\n");
        StringBuilder profiles = new StringBuilder("gene,liver,lung,brain\n");
        double[][] shares = {{.6, .3, .1}, {.2, .7, .1}, {.1, .2, .7}, {.4, .4, .2}, {.3, .1, .6}, {.25, .5, .25}};
        for (int gene = 0; gene < 90; gene++) {
            double[] profile = random.doubles(3, 50, 900).toArray();
            if (gene < 15) {
                profile[gene % 3] = 0;
                profile[(gene + 1) % 3] = 0;
            }
            profiles.append("g" + gene + "," + profile[0] + "," + profile[1] + "," + profile[2] + "\n");
            genes.append("g" + gene);
            Stream.of(shares)
                    .forEach(h -> genes.append(",").append(h[0] * profile[0] + h[1] * profile[1] + h[2] * profile[2]));
            genes.append("\n");
        }
        Files.writeString(folder.resolve("genes.csv"), genes);
        Files.writeString(folder.resolve("profiles.csv"), profiles);
        Files.writeString(
                folder.resolve("standards.csv"), "sample,liver,lung,brain\na,.6,.3,.1\nb,.2,.7,.1\nc,.1,.2,.7\n");
        follow("guide-genes.md");
        assertArrayEquals(shares[0], fractions("shares", 0, "liver", "lung", "brain"), 1e-6);
        assertArrayEquals(shares[4], fractions("types", 4, "liver", "lung", "brain"), 0.01);
    }

    private double[] fractions(String result, int sample, String... names) {
        Dataset table = Dataset.read(folder.resolve(result).resolve("fractions.csv"));
        return Stream.of(names)
                .mapToDouble(name -> table.matrix().get(table.rowLabels().indexOf(name), sample))
                .toArray();
    }

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name));
    }

    private void follow(String guide) throws IOException {
        COMMAND.matcher(page(guide))
                .results()
                .map(found -> found.group(found.group(1) == null ? 2 : 1).split(" "))
                .forEach(words -> Invocation.of(Stream.of(words)
                                .map(word -> PATH.matcher(word).matches() ? folder.resolve(word) : word)
                                .toArray())
                        .exits(0));
    }
}

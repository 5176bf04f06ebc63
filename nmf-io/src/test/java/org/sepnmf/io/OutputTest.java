package org.sepnmf.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sepnmf.io.Samples.assertRefused;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;

class OutputTest {
    private static final Matrix H = Matrix.ofRows(new double[] {1, 0, 0.5, 0}, new double[] {0, 0, 0.25, 1});

    @TempDir
    Path folder;

    private final AtomicInteger columnsRead = new AtomicInteger();

    private record Counted(Matrix source, int rows, int columns, AtomicInteger read) implements Matrix {
        @Override
        public void readColumns(int first, int count, double[][] target) {
            read.addAndGet(count);
            source.readColumns(first, count, target);
        }
    }

    private void writeFactors(Dataset dataset, Format format) {
        CleanData data = dataset.clean();
        Map<String, Object> answers = Map.of(
                "columns",
                List.of(0, 3),
                "documentShares",
                Optional.empty(),
                "w",
                Matrix.ofColumns(data.matrix().column(0), data.matrix().column(3)),
                "h",
                new Counted(H, H.rows(), H.columns(), columnsRead));
        Factorization factorization = (Factorization) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Factorization.class},
                (proxy, method, arguments) -> answers.get(method.getName()));
        Samples.OUTPUT.writeFactors(data, factorization, folder, format);
    }

    private String content(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void unlabelledInputGivesPlainNumbersThatLineUpWithIt() throws IOException {
        writeFactors(Samples.text("0.1,NA,3,4\nNA,NA,NA,NA\n5,6,7,2\n"), Format.CSV);
        assertEquals("0.1,4\nNaN,NaN\n5,2\n", content("W.csv"));
        assertEquals("1,NaN,0.5,0\n0,NaN,0.25,1\n", content("H.csv"));
    }

    @Test
    void labelsReachTheResultsAsText() throws IOException {
        writeFactors(Samples.text("gene,=1+1,b,c,\"@d, e\"\n-x,1,2,3,4\ny,5,6,7,2\n"), Format.CSV);
        assertEquals("gene,'=1+1,\"'@d, e\"\n'-x,1,4\ny,5,2\n", content("W.csv"));
        assertEquals(",'=1+1,b,c,\"'@d, e\"\n'=1+1,1,0,0.5,0\n\"'@d, e\",0,0,0.25,1\n", content("H.csv"));
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void weightsAreReadOnce(Format format) {
        writeFactors(Dataset.of(Samples.random(3, 4, 1)).withImage(new ImageShape(1, 4, true)), format);
        assertEquals(H.columns(), columnsRead.get());
        Samples.assertValues(
                Samples.rows(H),
                Dataset.read(folder.resolve("H." + format.extension())).matrix());
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), "old");
        assertRefused(
                () -> Samples.OUTPUT.write(file, stream -> {
                    stream.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }),
                "result.json",
                "No space left");
        assertEquals("old", content("result.json"));
        assertArrayEquals(new String[] {"result.json"}, folder.toFile().list());
    }

    @Test
    void anInputIsNotOverwrittenUnderAnyNameAndNothingIsHalfWritten() throws IOException {
        Path input = Files.writeString(folder.resolve("H.csv"), "1,2,3,4\n5,6,7,2\n");
        assertRefused(() -> writeFactors(Dataset.read(input), Format.CSV), "overwrite the input");
        assertArrayEquals(new String[] {"H.csv"}, folder.toFile().list());
        Path alias = Files.createLink(folder.resolve("alias"), input);
        assertRefused(() -> Output.protecting(List.of(alias)).checkFactors(folder, Format.CSV), "overwrite the input");
        assertRefused(() -> Samples.OUTPUT.check(input.resolve("W.csv")), "not a folder");
    }
}

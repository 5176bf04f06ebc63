package org.sepnmf.io;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;

/** Damaged files give a matrix or a clear error, quickly and within the tests' heap. */
class MutationTest {
    private static final int MUTANTS = Integer.getInteger("nmf.mutants", 400);
    private static final Duration CAP = Duration.ofMillis(5_000 + 50L * MUTANTS);
    private static final String[] TOKENS = {
        "-1", "0", "2147483647", "99999999999999999999", "1e999", "\"", "{", "}", ",", "\n", "#", " ", "=", "NaN"
    };
    private static final int[] WORDS = {0, -1, 1, 0x7fffffff, 0x80000000, 0x10000, 0x01000000};

    @TempDir
    Path folder;

    static Stream<Path> ownParsers() throws IOException {
        return BinaryFormatsTest.fixtures().stream()
                .filter(file -> !file.endsWith("v73.mat") && !file.endsWith("book.xlsx"));
    }

    static Stream<String> texts() {
        return Stream.of(
                "1,2,3\n4,5.5,6\n7,8,9e-3\n",
                "Title\n# note\nname;400;500;600;700\n\"x y\";0,5;1;NA;2\nz;3;4;5;1\n",
                "a b c\nx 1 2 3\ny 4 5 6\n",
                "%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3\n",
                "2\n3\n3\n1 1 2\n1 3 1\n2 2 5\n",
                LayoutsTest.MAP,
                LayoutsTest.LONG,
                LayoutsTest.GCT,
                LayoutsTest.GEO);
    }

    @ParameterizedTest
    @MethodSource("ownParsers")
    void files(Path file) throws IOException {
        survive(Files.readAllBytes(file), "mutant");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void text(String text) {
        survive(text.getBytes(StandardCharsets.UTF_8), "mutant");
    }

    @Test
    void enviHeader() throws IOException {
        Files.write(folder.resolve("mutant.raw"), new byte[] {1, 2, 3, 4, 5, 6});
        survive(EnviTest.WILD.getBytes(StandardCharsets.UTF_8), "mutant.hdr");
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
                "hyperstack.tif",
                "slices.ome.tif"
            })
    void filesThatDeclare(String name) throws IOException {
        survive(Files.readAllBytes(DeclaredTest.file(name)), "mutant");
    }

    @ParameterizedTest
    @CsvSource({"baseline.tif, .aux.xml", "outer-mask.tif, .msk"})
    void sideFiles(String image, String suffix) throws IOException {
        Files.copy(DeclaredTest.file(image), folder.resolve(image));
        survive(Files.readAllBytes(DeclaredTest.file(image + suffix)), image + suffix, image);
    }

    @Test
    void rippleList() throws IOException {
        Files.write(folder.resolve("mutant.raw"), new byte[] {1, 2, 3, 4, 5, 6});
        survive(DeclaredTest.RIPPLE.getBytes(StandardCharsets.UTF_8), "mutant.rpl");
    }

    private void survive(byte[] original, String name) {
        survive(original, name, name);
    }

    private void survive(byte[] original, String name, String opened) {
        Random random = new Random(Arrays.hashCode(original));
        int refused = assertTimeoutPreemptively(CAP, () -> {
            int count = 0;
            for (int k = 0; k < MUTANTS; k++) {
                byte[] mutant = original;
                for (int changes = 1 + random.nextInt(3); changes > 0 && mutant.length > 4; changes--) {
                    mutant = mutate(mutant, random);
                }
                Files.deleteIfExists(folder.resolve(name));
                Files.write(folder.resolve(name), mutant);
                count += isRefused(folder.resolve(opened), mutant) ? 1 : 0;
            }
            return count;
        });
        assertTrue(refused > 0 && refused < MUTANTS, refused + " were refused, so the mutations test too little");
    }

    private static boolean isRefused(Path file, byte[] mutant) {
        try {
            Dataset dataset = Dataset.read(file);
            dataset.georeference();
            Matrix matrix = dataset.clean().matrix();
            assertTrue(Arrays.stream(matrix.column(matrix.columns() - 1)).allMatch(Double::isFinite));
            return false;
        } catch (InvalidInputException e) {
            assertFalse(e.getCause() instanceof OutOfMemoryError, e::getMessage);
            return true;
        } catch (RuntimeException e) {
            throw new AssertionError("Crashed on " + HexFormat.of().formatHex(mutant), e);
        }
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        byte[] copy = bytes.clone();
        int at = random.nextInt(bytes.length - 4);
        switch (random.nextInt(6)) {
            case 0 -> copy[at] ^= (byte) (1 << random.nextInt(8));
            case 1 -> copy[at] = (byte) random.nextInt();
            case 2 ->
                ByteBuffer.wrap(copy)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(at & ~1, WORDS[random.nextInt(WORDS.length)]);
            case 3 -> copy = Arrays.copyOf(bytes, at);
            default -> {
                byte[] token = TOKENS[random.nextInt(TOKENS.length)].getBytes(StandardCharsets.UTF_8);
                int rest = at + random.nextInt(4);
                copy = ByteBuffer.allocate(at + token.length + bytes.length - rest)
                        .put(bytes, 0, at)
                        .put(token)
                        .put(bytes, rest, bytes.length - rest)
                        .array();
            }
        }
        return copy;
    }
}

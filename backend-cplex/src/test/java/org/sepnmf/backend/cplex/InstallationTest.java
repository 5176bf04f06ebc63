package org.sepnmf.backend.cplex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.api.spi.Framework;

class InstallationTest {
    @TempDir
    Path folder;

    @Test
    void solvesWithAnInstallationThatIsLoadedApart() throws IOException {
        String studio = install("CPLEX_Studio2211", System.getProperty("java.class.path"));
        CplexBackend backend = new CplexBackend(() -> Installation.find(studio, Map.of(), List.of()));
        Problem problem = Problem.of(Matrix.ofRows(new double[] {1, 0, 0.5}, new double[] {0, 1, 0.5}));

        assertEquals("stand-in", backend.version());
        assertEquals(
                Status.OPTIMAL,
                Framework.load()
                        .engine(List.of(backend))
                        .factorize(problem.withNorm(Norm.L2).withNoise(0.1))
                        .status());
    }

    @Test
    void prefersThePropertyThenTheEnvironmentThenTheNewestUsualFolder() throws IOException {
        String old = install("CPLEX_Studio201", "");
        String newest = install("CPLEX_Studio2211", "");
        String other = install("elsewhere", "");
        List<String> usual = List.of(folder.toString());

        assertSame(named(newest), Installation.find("", Map.of(), usual).orElseThrow());
        Map<String, String> environment = Map.of("CPLEX_STUDIO_DIR", old, "CPLEX_STUDIO_DIR2211", newest);
        assertSame(named(old), Installation.find("", environment, usual).orElseThrow());
        assertSame(
                named(other),
                Installation.find(other + "/cplex", environment, usual).orElseThrow());
    }

    @Test
    void prefersAFullEditionAndThenTheNewestByNumber() throws IOException {
        Map<String, String> environment = new HashMap<>();
        for (String name : List.of("_Community2212", "1263", "129", "1210", "201", "221", "2211")) {
            String best = install("CPLEX_Studio" + name, "");
            environment.put("CPLEX_STUDIO_DIR" + name.replaceAll("\\D", ""), best);

            assertSame(
                    named(best),
                    Installation.find("", Map.of(), List.of(folder.toString())).orElseThrow(),
                    name);
            assertSame(
                    named(best), Installation.find("", environment, List.of()).orElseThrow(), name);
        }
    }

    @Test
    void aMissingNativeLibraryIsNamedEveryTimeAndPrintsNothing() throws IOException {
        String studio = install("unlinked", System.getProperty("java.class.path"));
        PrintStream standard = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        System.setProperty("stand-in.unlinked", "true");
        try {
            assertRefusal(studio, "no cplex2211 in java.library.path");
            assertRefusal(studio, "no cplex2211 in java.library.path");
        } finally {
            System.clearProperty("stand-in.unlinked");
            System.setOut(standard);
        }
        assertEquals(0, printed.size());
    }

    @Test
    void findsTheNativeLibraryBesideTheJar() throws IOException {
        String studio = install("studio", "");
        Path platform = Files.createDirectories(Path.of(studio, "cplex", "bin", "x86-64_linux"));
        Path library = Files.createFile(platform.resolve(System.mapLibraryName("cplex2211")));

        assertEquals(library.toString(), named(studio).findLibrary("cplex2211"));
        assertNull(named(studio).findLibrary("other"));
    }

    @Test
    void saysWhatIsWrongAndWhatToDo() throws IOException {
        assertRefusal("", "CPLEX was not found. Install IBM ILOG CPLEX");
        assertRefusal(folder.toString(), "There is no cplex/lib/cplex.jar in " + folder);
        assertRefusal(install("hollow", ""), "lacks a part of the Java API");
    }

    private static void assertRefusal(String named, String expected) {
        Optional<String> refusal = new CplexBackend(() -> Installation.find(named, Map.of(), List.of()))
                .checkAvailable()
                .map(Object::toString);
        assertTrue(refusal.orElseThrow().contains(expected), refusal::toString);
    }

    private static Installation named(String studio) {
        return (Installation) Installation.find(studio, Map.of(), List.of()).orElseThrow();
    }

    /** Lays out a studio whose cplex.jar brings in a class path. */
    private String install(String name, String classPath) throws IOException {
        Path lib = Files.createDirectories(folder.resolve(name).resolve("cplex").resolve("lib"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(classPath.split(File.pathSeparator))
                                .filter(entry -> !entry.isEmpty())
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(joining(" ")));
        new JarOutputStream(Files.newOutputStream(lib.resolve("cplex.jar")), manifest).close();
        return folder.resolve(name).toString();
    }
}

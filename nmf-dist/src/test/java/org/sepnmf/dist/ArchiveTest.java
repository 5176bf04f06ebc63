package org.sepnmf.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the archive as a user would: unpacked under a name with a space, through a link, from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    @TempDir
    static Path folder;

    private static Path home;

    private record Outcome(int exitCode, String out, String err) {
        String succeeded() {
            assertEquals(0, exitCode, err);
            assertEquals("", err.replaceAll("progress: .*\\R", ""));
            return out;
        }
    }

    @BeforeAll
    static void unpack() throws Exception {
        home = Files.createDirectory(folder.resolve("my tools"));
        String archive = System.getProperty("nmf.archive");
        finish(start(Map.of(), "tar", "-xzf", archive, "--strip-components=1", "-C", home.toString()))
                .succeeded();
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/bin/nmf"));
    }

    @Test
    void theDemoRunsFromTheClassArchiveWithNoWarning() throws Exception {
        Map<String, String> logged = Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        assertTrue(nmf(logged, "demo", "--out", "démo").succeeded().contains("optimal"));
        assertTrue(Files.readString(folder.resolve("classes.log"))
                .contains("jdk.incubator.vector.DoubleVector source: shared"));
    }

    @Test
    void samsonRunsWithNoWarningOnEveryJavaThatIsNamed() throws Exception {
        String data = System.getProperty("nmf.data", "");
        assumeFalse(data.isEmpty(), "nmf.data is not set");
        String others = System.getProperty("nmf.jdks", "");
        for (String jdk :
                (System.getProperty("java.home") + File.pathSeparator + others).split(File.pathSeparator, 0)) {
            String samson = data + "/real/samson/samson_1.mat";
            String json = nmf(Map.of("JAVA_HOME", jdk), "factorize", samson, "--rank", "3", "--json", "-q")
                    .succeeded();
            assertTrue(json.contains("\"status\": \"optimal\""), json);
            assertTrue(nmf(Map.of("JAVA_HOME", jdk), "backends").succeeded().contains("admm"));
        }
    }

    @Test
    void everyRunGivesTheSameBitsOnEveryJavaThatIsNamed() throws Exception {
        assertEquals(0, nmf(Map.of(), "demo", "--out", "same").exitCode());
        for (String jdk : (System.getProperty("java.home") + File.pathSeparator + System.getProperty("nmf.jdks", ""))
                .split(File.pathSeparator, 0)) {
            Set<String> proofs = new HashSet<>();
            // The compiler takes over at another moment in each.
            for (String compiler : List.of("", "-Xbatch", "-XX:CompileThresholdScaling=3")) {
                nmf(
                                Map.of("JAVA_HOME", jdk, "JAVA_OPTS", compiler),
                                "factorize",
                                "same/demo-scene.img",
                                "--rank",
                                "4",
                                "--certificate",
                                "same.json",
                                "-q")
                        .succeeded();
                proofs.add(Files.readString(folder.resolve("same.json")));
            }
            assertEquals(1, proofs.size(), jdk);
        }
    }

    @Test
    void theBackendsFolderDecidesWhatIsListed() throws Exception {
        Path jar;
        try (Stream<Path> jars = Files.list(home.resolve("backends"))) {
            jar = jars.filter(path -> path.toString().contains("backend-admm"))
                    .findFirst()
                    .orElseThrow();
        }
        Map<String, String> noCache = Map.of("NMF_CACHE", "");
        Path aside = Files.move(jar, folder.resolve("aside.jar"));
        try {
            assertFalse(nmf(noCache, "backends", "--json").succeeded().contains("\"id\": \"admm\""));
        } finally {
            Files.move(aside, jar);
        }
        assertTrue(nmf(noCache, "backends", "--json").succeeded().contains("\"id\": \"admm\""));
    }

    @Test
    void anArchiveThatWasCutShortIsMadeAgain() throws Exception {
        assertEquals(0, nmf(Map.of(), "--version").exitCode());
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            for (Path archive :
                    files.filter(file -> file.toString().endsWith(".jsa")).toList()) {
                byte[] whole = Files.readAllBytes(archive);
                Files.delete(archive);
                Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
            }
        }
        assertTrue(nmf(Map.of(), "backends").succeeded().contains("admm"));
    }

    @Test
    void accentedNamesOpenWhereTheLocaleIsMissing() throws Exception {
        String script =
                "name=$'caf\\303\\251.csv'; echo 1,2 >$name; LC_ALL= LC_CTYPE= LANG=xx_XX.UTF-8 ./link inspect $name --json -q";
        assertTrue(finish(start(Map.of(), "bash", "-c", script)).succeeded().contains("\"shape\""));
    }

    @Test
    void theUsersDescriptorsStayTheirs() throws Exception {
        Files.writeString(folder.resolve("piped.csv"), "2,0,1\n0,2,1\n");
        String script =
                "./link factorize /dev/fd/3 --labels /dev/fd/20 -r 2 --json -q 3< <(cat piped.csv) 20< <(printf 'x\\ny\\nz\\n')";
        Outcome outcome = finish(start(Map.of(), "bash", "-c", script));
        assertEquals(0, outcome.exitCode(), outcome.err());
        assertTrue(outcome.out().contains("\"y\""), outcome.out());
    }

    @Test
    void aCacheThatCannotBeWrittenDoesNoHarm() throws Exception {
        Map<String, String> blocked =
                Map.of("NMF_CACHE", home.resolve("LICENSE/cache").toString());
        assertTrue(nmf(blocked, "--version").succeeded().startsWith("nmf "));
    }

    @Test
    void theUsersHeapAndCollectorWin() throws Exception {
        Outcome outcome = nmf(
                Map.of("JAVA_TOOL_OPTIONS", "-Xmx128m -XX:+UseSerialGC", "JAVA_OPTS", "-XX:+PrintCommandLineFlags"),
                "-V");
        assertEquals(0, outcome.exitCode(), outcome.err());
        assertTrue(outcome.err().contains("-XX:MaxHeapSize=134217728"), outcome.err());
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Outcome outcome = nmf(Map.of("JAVA_HOME", folder.toString()), "demo");
        assertEquals(2, outcome.exitCode());
        assertTrue(outcome.err().contains("Java 17"), outcome.err());
    }

    @Test
    void aSignalEndsTheSolveAndKeepsTheAnswer() throws Exception {
        assertEquals(0, nmf(Map.of(), "demo", "--out", "scene").exitCode());
        // The gap is out of reach, and the progress line tells when the solve has begun.
        Process process = start(
                Map.of("JAVA_OPTS", "-Dnmf.stderr.terminal=true"),
                "./link",
                "factorize",
                "scene/demo-scene.img",
                "--rank",
                "4",
                "--gap",
                "1e-15",
                "--time-limit",
                "100",
                "--out",
                "stopped");
        while (process.isAlive() && !Files.readString(folder.resolve("err")).contains("round")) {
            Thread.sleep(20);
        }
        process.destroy();
        assertTrue(process.waitFor(30, TimeUnit.SECONDS));
        assertEquals(3, process.exitValue());
        assertTrue(Files.readString(folder.resolve("stopped/result.json")).contains("\"status\": \"limit\""));
        assertTrue(Files.size(folder.resolve("stopped/W.csv")) > 0);
    }

    @Test
    void completionAndLicencesAreThere() throws Exception {
        String complete =
                "source \"$0\"; COMP_WORDS=(nmf fac); COMP_CWORD=1; COMP_LINE='nmf fac'; _complete_nmf; echo $COMPREPLY";
        String script = home.resolve("completion/nmf.bash").toString();
        assertEquals(
                "factorize\n",
                finish(start(Map.of(), "bash", "-c", complete, script)).succeeded());
        assertTrue(Files.readString(home.resolve("licenses/THIRD-PARTY.txt")).contains("info.picocli"));
    }

    private static Outcome nmf(Map<String, String> environment, String... arguments) throws Exception {
        return finish(start(
                environment,
                Stream.concat(Stream.of("./link"), Stream.of(arguments)).toArray(String[]::new)));
    }

    private static Process start(Map<String, String> environment, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        Map<String, String> all = builder.environment();
        all.keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        all.put("JAVA_HOME", System.getProperty("java.home"));
        all.put("NMF_CACHE", folder.resolve("cache").toString());
        all.putAll(environment);
        return builder.start();
    }

    private static Outcome finish(Process process) throws IOException, InterruptedException {
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES));
        } finally {
            process.destroy();
        }
        return new Outcome(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}

package org.sepnmf.cli.released;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.cli.released.RecordedJson.assertKeepsTypes;
import static org.sepnmf.cli.released.RecordedJson.assertKeepsValues;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sepnmf.cli.Invocation;

/** Repeats the runs that were recorded from the release. */
class ReleasedRunsTest {
    private static final String RELEASED = "src/test/resources/released/";
    private static final Path GIVEN = Path.of(RELEASED, "given");

    private static Map<String, JsonNode> recordings;

    @TempDir
    Path folder;

    @BeforeAll
    static void readRecordings() throws IOException {
        recordings = Files.readAllLines(Path.of(RELEASED, "recorded.jsonl")).stream()
                .map(Invocation::parse)
                .collect(toMap(recording -> recording.get("run").asText(), recording -> recording));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = RELEASED + "runs.txt", delimiter = '|')
    void behavesAsReleased(String arguments, String pointers) throws IOException {
        try {
            repeat(arguments, pointers == null ? List.of() : List.of(pointers.split(" ")));
        } catch (AssertionError difference) {
            // Maven's summary gives only the number of the run.
            throw new AssertionError("nmf " + arguments + ": " + difference.getMessage(), difference);
        }
    }

    private void repeat(String arguments, List<String> pointers) throws IOException {
        JsonNode recorded = recordings.get(arguments);
        assertNotNull(recorded, "Not recorded. Run " + RELEASED + "record.");
        for (String name : filesIn(GIVEN)) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.copy(GIVEN.resolve(name), folder.resolve(name));
        }

        Invocation now = Invocation.of(Arrays.stream(arguments.split(" "))
                        .map(word -> word.replace("@", folder + "/"))
                        .toArray())
                .exits(recorded.get("exit").asInt());

        checkFiles(recorded.get("files"));
        JsonNode expected = recorded.get("json");
        if (!expected.isNull()) {
            JsonNode json = Invocation.parse(now.out().replace(folder + "/", ""));
            assertKeepsTypes(expected, json, "");
            assertEquals(expected.get("schemaVersion"), json.get("schemaVersion"), "/schemaVersion");
            if (pointers.contains("/files") && expected.get("files").isArray()) {
                // More files may be listed among those of the release.
                Set<JsonNode> released = expected.get("files").valueStream().collect(toSet());
                ((ArrayNode) json.get("files")).removeIf(file -> !released.contains(file));
            }
            pointers.forEach(pointer -> assertKeepsValues(expected.at(pointer), json.at(pointer), pointer));
        }
    }

    /** A run may write more files than it did, unless it wrote none. */
    private void checkFiles(JsonNode recorded) throws IOException {
        List<String> written = new ArrayList<>(filesIn(folder));
        written.removeAll(filesIn(GIVEN));
        assertTrue(written.isEmpty() || !recorded.isEmpty(), "wrote " + written);
        for (var file : recorded.properties()) {
            String name = file.getKey();
            assertTrue(written.contains(name), name + " is not among " + written);
            if (!file.getValue().isNull()) {
                assertKeepsTypes(file.getValue(), Invocation.parse(Files.readString(folder.resolve(name))), name);
            }
        }
    }

    private static List<String> filesIn(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .toList();
        }
    }
}

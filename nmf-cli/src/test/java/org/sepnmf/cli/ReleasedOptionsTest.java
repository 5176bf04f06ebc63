package org.sepnmf.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Every command still takes the release's options, and their named values. */
class ReleasedOptionsTest {
    private final CommandLine parser = Commands.parserFor();

    @Test
    void takesEveryReleasedOption() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/released/options.txt"));
        assertTrue(lines.size() > 300, "The recording has lost options.");
        assertAll(lines.stream().map(line -> () -> check(line)));
    }

    /** A line is {@code nmf [COMMAND]} and then {@code --flag}, {@code --option=} or {@code --option=choice}. */
    private void check(String line) {
        List<String> words = List.of(line.split(" "));
        CommandLine command =
                words.size() == 2 ? parser : parser.getSubcommands().get(words.get(1));
        assertNotNull(command, line);
        String word = words.get(words.size() - 1);
        OptionSpec option = command.getCommandSpec().optionsMap().get(word.replaceFirst("=.*", ""));
        assertNotNull(option, line);
        if (!word.contains("=")) {
            assertEquals(0, option.arity().min(), line);
        } else if (word.endsWith("=")) {
            assertTrue(option.arity().max() > 0, line);
        } else {
            // --help excuses the missing input.
            assertDoesNotThrow(() -> parser.parseArgs(words.get(1), word, "--help"), line);
        }
    }
}

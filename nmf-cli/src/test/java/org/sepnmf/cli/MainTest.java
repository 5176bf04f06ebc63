package org.sepnmf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

class MainTest {
    @Test
    void withNoArgumentsTheHelpGoesToStandardError() {
        Invocation.of().isRefused("Commands:");
    }

    @Test
    void slipsGetASuggestion() {
        Invocation.of("factorise").isRefused("Did you mean: nmf factorize");
        Invocation.of("factorize", "m.csv", "--rnak", "3").isRefused("--rnak");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        Set<String> names = Commands.parserFor().getSubcommands().keySet();
        assertTrue(names.containsAll(List.of("demo", "factorize", "rank")));
        for (String name : names) {
            if (!name.equals("help")) {
                Invocation help = Invocation.of(name, "--help").exits(0).prints("nmf " + name);
                assertEquals("", help.err());
                assertTrue(help.out().contains("Example") || name.equals("completion"), name);
                assertEquals(help.out(), Invocation.of("help", name).out());
            }
        }
    }

    @Test
    void onlyTheCommandThatIsCalledIsBuilt() {
        assertEquals(
                Set.of("rank"),
                Commands.parserFor("rank", "m.csv").getSubcommands().keySet());
    }

    @Test
    void completionKnowsCommandsOptionsAndValues() {
        Invocation.of("completion")
                .exits(0)
                .prints("factorize")
                .prints("--time-limit")
                .prints("best-fit");
    }

    @Test
    void theManualNamesEveryCommandAndEveryOptionOfFactorize() throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "cli.md"));
        Commands.parserFor().getSubcommands().keySet().forEach(name -> assertTrue(manual.contains("`" + name), name));
        for (OptionSpec option : Commands.parserFor()
                .getSubcommands()
                .get("factorize")
                .getCommandSpec()
                .options()) {
            assertTrue(manual.contains(option.longestName()), option.longestName());
        }
    }

    @Test
    void aLostResultIsNotASuccess() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertEquals(2, Main.run(closed, new PrintWriter(new StringWriter()), "--version"));
    }

    @Test
    void runningOutOfMemoryOnAnyThreadNamesTheRemedy() {
        StringWriter err = new StringWriter();
        assertEquals(
                2,
                new Failures(new PrintWriter(new StringWriter()), new PrintWriter(err))
                        .report(new CompletionException(new OutOfMemoryError())));
        assertTrue(err.toString().contains("JAVA_OPTS=-Xmx"));
        assertFalse(err.toString().contains("OutOfMemoryError"));
    }
}

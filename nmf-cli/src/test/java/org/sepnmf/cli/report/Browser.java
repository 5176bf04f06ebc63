package org.sepnmf.cli.report;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a page in Chromium. The test is skipped where there is none. */
final class Browser {
    private static final String MEASURE = """
            <main></main>
            <script>
            onload = () => {
              const inner = frames[0].document;
              document.querySelector('main').textContent = [...inner.querySelectorAll('.table :is(td, th)')].map(cell => {
                const text = inner.createRange();
                text.selectNodeContents(cell);
                const heading = cell.closest('table').rows[0].cells[cell.cellIndex];
                const offset = cell.getBoundingClientRect().left - heading.getBoundingClientRect().left;
                return '\\n' + offset + ' ' + text.getBoundingClientRect().right + ' ' + cell.textContent.replace(/\\s+/g, ' ');
              }).join('');
            };
            </script>
            """;

    /** A table's cell: how far it stands to the side of its heading, and the pixel at which its text ends. */
    record Cell(double offset, double right, String text) {}

    private Browser() {}

    /** The cells on a screen so wide. A frame stands for it, since Chromium's windows are never as narrow as a phone. */
    static List<Cell> cells(Path page, int width) throws IOException, InterruptedException {
        String quoted = Files.readString(page)
                .replace("&", "&amp;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;");
        Path framed = Files.writeString(
                page.resolveSibling("framed.html"),
                "<!DOCTYPE html><meta charset=utf-8>" + MEASURE + "<iframe width=" + width + " srcdoc=\"" + quoted
                        + "\"></iframe>");
        return rendered(framed)
                .lines()
                .skip(1)
                .map(line -> line.split(" ", 3))
                .map(parts -> new Cell(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), parts[2]))
                .toList();
    }

    /** The content of the page after its scripts have run. */
    static String rendered(Path page) throws IOException, InterruptedException {
        Optional<Path> browser = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(place -> Stream.of("chromium", "google-chrome").map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        List<String> command = new ArrayList<>(List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic",
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path dump = page.resolveSibling("dump.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroy();
        }
        String html = Files.readString(dump);
        return html.substring(html.indexOf("<main>"), html.indexOf("</main>"));
    }
}

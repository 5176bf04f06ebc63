package org.sepnmf.cli.result;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.ProgressLine;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Dataset;

/**
 * An input that is ready for the engine.
 *
 * @param data what was read, without its missing values
 * @param startNanos when reading began, by {@link System#nanoTime()}
 * @param readTime how long reading and cleaning took
 */
public record Loaded(CleanData data, long startNanos, Duration readTime) {
    /** Reads and cleans, and tells the user at once how the file was taken: a solve may be long. */
    public static Loaded read(Supplier<Dataset> source, Terminal terminal) {
        return read(source, System.nanoTime(), terminal);
    }

    /** The same, where the reading began earlier. */
    public static Loaded read(Supplier<Dataset> source, long start, Terminal terminal) {
        CleanData data = whileReading(() -> source.get().clean(), terminal);
        Loaded loaded = new Loaded(data, start, Duration.ofNanos(System.nanoTime() - start));
        data.dataset().notes().forEach(terminal::note);
        loaded.warnings().forEach(terminal::warn);
        return loaded;
    }

    public static <T> T whileReading(Supplier<T> work, Terminal terminal) {
        try (ProgressLine progress = terminal.progress()) {
            progress.show("reading");
            return work.get();
        }
    }

    public List<Diagnostic> warnings() {
        return Stream.concat(data.dataset().diagnostics().stream(), data.diagnostics().stream())
                .toList();
    }

    /** Writes the fields that open a result: the schema's version, and the shape of the input as read. */
    public void writeHead(JsonWriter json) {
        Matrix stored = data.dataset().matrix();
        json.schemaVersion()
                .object("shape", shape -> shape.field("rows", stored.rows()).field("columns", stored.columns()));
    }
}

package org.sepnmf.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.sparse.CellRanger;

/** An opened file or stream, whose variables can be listed before one is read. Not for several threads at once. */
public final class Input {
    private final Source source;
    private final InputFormat format;
    private @Nullable Catalog catalog;

    private Input(Source opened) throws IOException {
        source = opened.unpacked();
        format = InputFormat.of(source);
    }

    /** Opens a file and finds its format. The path {@code -} is standard input. */
    public static Input open(Path path) {
        return path.toString().equals("-")
                ? open(System.in, "standard input")
                : Source.guarded(path.toString(), () -> new Input(Source.of(CellRanger.matrixIn(path))));
    }

    /** Takes in a stream to its end, and leaves it open. The name stands for it in messages. */
    public static Input open(InputStream stream, String name) {
        return Source.guarded(name, () -> new Input(Source.of(stream, name)));
    }

    /** The name of the format, for people. */
    public String format() {
        return format.title();
    }

    /** The variables of a MATLAB, HDF5 or .npz file, or the sheets of a workbook. Empty for other formats. */
    public List<Variable> variables() {
        Catalog listed = catalog();
        return listed == null
                ? List.of()
                : listed.entries().stream()
                        .map(entry -> new Variable(entry.name(), entry.shape(), entry.type(), entry.isReadable()))
                        .toList();
    }

    /** Whether {@link #read} needs {@link ReadOptions#withVariable}, since no variable is the obvious matrix. */
    public boolean needsVariable() {
        Catalog listed = catalog();
        return listed != null && listed.obvious() == null;
    }

    public Dataset read(ReadOptions options) {
        return Source.guarded(source.name(), () -> readUnguarded(options));
    }

    private Dataset readUnguarded(ReadOptions options) throws IOException {
        Reading reading = options.reading(source);
        Catalog listed = catalog();
        String variable = options.variable();
        Content content;
        if (listed != null) {
            variable = listed.choose(variable, reading).name();
            content = listed.load(variable, reading);
        } else if (variable != null) {
            throw source.error("this format, " + format() + ", has no variables. Leave out --var.");
        } else {
            content = format.read(reading);
        }
        content = options.applyTo(content, reading);
        return new Dataset(
                content,
                new Dataset.Origin(
                        source.name(),
                        format(),
                        variable,
                        reading.files(),
                        reading.notes(),
                        reading.warnings(),
                        options.hasNoData()));
    }

    private @Nullable Catalog catalog() {
        if (catalog == null) {
            catalog = Source.guarded(source.name(), () -> Optional.ofNullable(format.list(source)))
                    .orElse(null);
        }
        return catalog;
    }
}

package org.sepnmf.cli.terminal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a JSON object. The text is always strict JSON: NaN and infinities become null. */
public final class JsonWriter {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final JsonGenerator generator;

    /** An object as a value, such as an element of a list. */
    @FunctionalInterface
    public interface Fields {
        void writeTo(JsonWriter json);
    }

    private JsonWriter(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes one indented object and a line end, and leaves {@code out} open. */
    public static void document(Writer out, Consumer<JsonWriter> fields) {
        write(out, true, "\n", fields::accept);
    }

    /** The same with no white space. */
    public static void line(Writer out, Consumer<JsonWriter> fields) {
        write(out, false, "\n", fields::accept);
    }

    /** One object as text, with no white space. */
    public static String compact(Consumer<JsonWriter> fields) {
        StringWriter text = new StringWriter();
        write(text, false, "", fields::accept);
        return text.toString();
    }

    private static void write(Writer out, boolean indented, String end, Fields fields) {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            if (indented) {
                generator.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator("")));
            }
            new JsonWriter(generator).value(fields);
            generator.writeRaw(end);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Writes a field. Its value is null, a string, boolean, number, enum or path, {@link Fields}, or an optional, iterable,
     * map, {@code int[]} or {@code double[]} of these.
     */
    public JsonWriter field(String name, @Nullable Object value) {
        try {
            generator.writeFieldName(name);
            value(value);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a field that is an object. */
    public JsonWriter object(String name, Fields fields) {
        return field(name, fields);
    }

    /** Writes a field that is a list with an object for each item. */
    public <T> JsonWriter objects(String name, Collection<T> items, BiConsumer<JsonWriter, T> fields) {
        return field(
                name,
                items.stream()
                        .<Fields>map(item -> json -> fields.accept(json, item))
                        .toList());
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof Optional<?> optional) {
            value(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            value(optional.orElse(Double.NaN));
        } else if (value instanceof OptionalInt optional) {
            value(optional.isPresent() ? optional.getAsInt() : null);
        } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            generator.writeNull();
        } else if (value instanceof Enum<?> constant) {
            generator.writeString(Text.name(constant));
        } else if (value instanceof double[] numbers) {
            generator.writeStartArray();
            for (double number : numbers) {
                value(number);
            }
            generator.writeEndArray();
        } else if (value instanceof int[] numbers) {
            generator.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Path path) {
            generator.writeString(path.toString());
        } else if (value instanceof Iterable<?> items) {
            generator.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            generator.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            value((Fields) json -> map.forEach((key, item) -> field(String.valueOf(key), item)));
        } else if (value instanceof Fields fields) {
            generator.writeStartObject();
            fields.writeTo(this);
            generator.writeEndObject();
        } else {
            generator.writeObject(value);
        }
    }

    /** The first field of every result. Fields may be added within a version. */
    public JsonWriter schemaVersion() {
        return field("schemaVersion", 1);
    }
}

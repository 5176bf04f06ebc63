package org.sepnmf.cli.terminal;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;

/**
 * A value from a file of ours, read as the type that is expected.
 *
 * @param file where it is from
 * @param name the field that holds it
 * @param value as {@link JsonReader} gives it
 */
public record JsonValue(Path file, String name, @Nullable Object value) {
    /** The file's object. Any fault is an {@link InvalidInputException}, here and in the other methods. */
    public static JsonValue read(Path file) {
        try {
            return new JsonValue(file, "", JsonReader.object(file));
        } catch (JsonProcessingException | CharConversionException e) {
            String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw new InvalidInputException(
                    file + " is not one whole JSON object. "
                            + Text.printable(String.valueOf(cause)).replaceAll(" ?[(:].*", "")
                            + ". Check that it is the file that nmf wrote.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean has(String field) {
        return value instanceof Map<?, ?> object && object.containsKey(field);
    }

    public JsonValue get(String field) {
        if (!(value instanceof Map<?, ?> object && object.containsKey(field))) {
            throw new JsonValue(file, field, null).notA("present");
        }
        return new JsonValue(file, field, object.get(field));
    }

    public boolean isNull() {
        return value == null;
    }

    public double number() {
        return as(Number.class, "a number").doubleValue();
    }

    /** The number, or this in place of null. */
    public double numberOr(double absent) {
        return value == null ? absent : number();
    }

    public int integer() {
        if (number() != (int) number()) {
            throw notA("a whole number");
        }
        return (int) number();
    }

    public boolean isTrue() {
        return as(Boolean.class, "true or false");
    }

    public String text() {
        return as(String.class, "text");
    }

    public <E extends Enum<E>> E constant(Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> Text.name(constant).equals(text()))
                .findAny()
                .orElseThrow(() -> notA("a name that is known"));
    }

    public Stream<JsonValue> items() {
        List<?> items = as(List.class, "a list");
        return items.stream().map(item -> new JsonValue(file, name, item));
    }

    public List<String> texts() {
        return items().map(JsonValue::text).toList();
    }

    public double[] numbers() {
        return items().mapToDouble(JsonValue::number).toArray();
    }

    /** A list of pairs of an index and a value. */
    public <T> SortedMap<Integer, T> pairs(Function<JsonValue, T> reader) {
        SortedMap<Integer, T> pairs = new TreeMap<>();
        items().map(item -> item.items().toList()).forEach(pair -> {
            if (pair.size() != 2 || pairs.put(pair.get(0).integer(), reader.apply(pair.get(1))) != null) {
                throw notA("a list of pairs, each of a different index and a value");
            }
        });
        return pairs;
    }

    private <T> T as(Class<T> type, String description) {
        if (value == null || !type.isInstance(value)) {
            throw notA(description);
        }
        return type.cast(value);
    }

    private InvalidInputException notA(String description) {
        return new InvalidInputException(file + " is damaged: '" + name + "', or a part of it, is not " + description
                + ". Write the file again.");
    }
}

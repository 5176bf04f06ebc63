package org.sepnmf.io.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    public static String name(Path path) {
        return Objects.toString(path.getFileName(), "");
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path path) {
        String name = name(path);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The name without its extension. */
    public static String stem(Path path) {
        String name = name(path);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    public static Path withExtension(Path path, String extension) {
        return path.resolveSibling(stem(path) + "." + extension);
    }

    public static Path withoutGzip(Path path) {
        return extension(path).equals("gz") ? path.resolveSibling(stem(path)) : path;
    }

    /** The first of these names that is a file in the same folder. */
    public static Optional<Path> beside(Path path, Stream<String> names) {
        return names.map(path::resolveSibling).filter(Files::isRegularFile).findFirst();
    }

    /** Why a file operation failed, in words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }
}

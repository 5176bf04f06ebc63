package org.sepnmf.io.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.sepnmf.api.InvalidInputException;

/** Files written under temporary names, which all take their real names once every one is complete. */
public final class Staging implements AutoCloseable {
    private final List<Path> inputs;
    private final Map<Path, Path> temporaryOf = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Path> outdated = new ArrayList<>();

    /** The content of a file. */
    @FunctionalInterface
    public interface Body {
        void writeTo(OutputStream stream) throws IOException;
    }

    public Staging(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Refuses a target that is an input or a folder, or that lies where nothing can be written. */
    public static void check(Path target, List<Path> inputs) {
        if (target.toString().equals("-")) {
            throw refusal(target, "that stands for standard input; standard output is /dev/stdout");
        }
        if (Files.isDirectory(target)) {
            throw refusal(target, "it is a folder");
        }
        try {
            Optional<Path> input = inputAt(target, inputs);
            if (input.isPresent()) {
                throw refusal(target, "that would overwrite the input " + input.get());
            }
        } catch (IOException e) {
            throw refusal(target, FileNames.reason(e));
        }
        Path folder = target.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder != null && !isDevice(target) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
            throw refusal(target, folder + " is not a folder that can be written to");
        }
    }

    private static Optional<Path> inputAt(Path target, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                return Optional.of(input);
            }
        }
        return Optional.empty();
    }

    public static InvalidInputException refusal(Path target, String reason) {
        return new InvalidInputException("Cannot write " + target + ": " + reason + ". Choose another output.");
    }

    /** Writes one file, compressed if its name ends in .gz. */
    public void add(Path target, Body body) {
        check(target, inputs);
        try {
            Path written = target;
            if (!isDevice(target)) {
                Path real = real(target);
                Path folder = Objects.requireNonNull(real.getParent());
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                // Not createTempFile, whose files only their owner can read.
                written =
                        Files.createFile(folder.resolve(".nmf-" + Long.toHexString(new Random().nextLong()) + ".part"));
                temporaryOf.put(target, written);
                written.toFile().deleteOnExit(); // In case of Ctrl-C.
            }
            boolean compress = FileNames.extension(target).equals("gz");
            try (OutputStream file = Files.newOutputStream(written);
                    OutputStream stream =
                            new BufferedOutputStream(compress ? new GZIPOutputStream(file) : file, 1 << 16)) {
                body.writeTo(stream);
            }
        } catch (IOException e) {
            throw refusal(target, FileNames.reason(e));
        }
    }

    /** Has the commit remove a file that the new ones outdate, unless it is an input or is written anew. */
    public void remove(Path file) {
        outdated.add(file);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Gives the files their names, and returns those. */
    public List<Path> commit() {
        temporaryOf.forEach((target, temporary) -> {
            try {
                Files.move(temporary, real(target), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw refusal(target, FileNames.reason(e));
            }
        });
        for (Path file : outdated) {
            try {
                if (!temporaryOf.containsKey(file)
                        && Files.isRegularFile(file)
                        && inputAt(file, inputs).isEmpty()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                warn(file + " describes an earlier file, and could not be removed: " + FileNames.reason(e) + ".");
            }
        }
        return List.copyOf(temporaryOf.keySet());
    }

    /** Removes what was not committed. */
    @Override
    public void close() {
        temporaryOf.values().forEach(temporary -> temporary.toFile().delete());
    }

    /** A link is written through, not replaced. */
    private static Path real(Path target) throws IOException {
        return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    }

    /** A pipe or a device, which a rename would destroy. */
    private static boolean isDevice(Path target) {
        return Files.exists(target) && !Files.isRegularFile(target);
    }
}

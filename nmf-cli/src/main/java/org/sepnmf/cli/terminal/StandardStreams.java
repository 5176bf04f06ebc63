package org.sepnmf.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;

/** The process's own streams, in UTF-8 whatever the locale. */
public final class StandardStreams {
    private static final int USUAL_COLUMNS = 80;

    private StandardStreams() {}

    public static PrintWriter output() {
        return writer(FileDescriptor.out);
    }

    /**
     * The launcher filters the JVM's standard error through another process, and passes the real one as a further
     * descriptor. Writing there keeps our messages in order with standard output, and complete when we exit.
     */
    public static PrintWriter error() {
        // A child JVM may be given our properties, but it does not have our descriptors.
        if (Long.getLong("nmf.launcher.pid", -1) != ProcessHandle.current().pid()) {
            return writer(FileDescriptor.err);
        }
        try {
            Constructor<FileDescriptor> constructor = FileDescriptor.class.getDeclaredConstructor(int.class);
            constructor.setAccessible(true);
            return writer(constructor.newInstance(Integer.getInteger("nmf.stderr.descriptor", 2)));
        } catch (ReflectiveOperationException | InaccessibleObjectException unsupported) {
            return writer(FileDescriptor.err);
        }
    }

    /** Java cannot tell this for standard error alone, so the launcher says. */
    static boolean errorIsTerminal() {
        return Boolean.getBoolean("nmf.stderr.terminal");
    }

    /** The terminal's width, which the launcher also says. */
    static int errorColumns() {
        int columns = Integer.getInteger("nmf.stderr.columns", 0);
        return columns > 0 ? columns : USUAL_COLUMNS;
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
    }
}

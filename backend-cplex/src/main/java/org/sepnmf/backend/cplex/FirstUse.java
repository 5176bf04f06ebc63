package org.sepnmf.backend.cplex;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * IBM's jar loads its native library when it is first used. If that fails, it prints the cause on standard output and goes on, to throw
 * about some method instead. This keeps those words from the host's output, and gives them as the reason.
 */
final class FirstUse {
    private static final Map<ClassLoader, String> PRINTED = new WeakHashMap<>();

    private FirstUse() {}

    /** Makes an object of the CPLEX that this loader has. */
    static synchronized Object guard(ClassLoader loader, Supplier<Object> constructor) {
        try {
            return PRINTED.containsKey(loader) ? constructor.get() : overheard(loader, constructor);
        } catch (CplexFailure failure) {
            String cause =
                    PRINTED.getOrDefault(loader, "").strip().lines().findFirst().orElse("");
            throw cause.contains("LinkError") ? CplexFailure.ofNativeLibrary(cause) : failure;
        }
    }

    private static Object overheard(ClassLoader loader, Supplier<Object> constructor) {
        PrintStream standard = System.out;
        Thread ours = Thread.currentThread();
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        System.setOut(new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int value) {
                        write(new byte[] {(byte) value}, 0, 1);
                    }

                    @Override
                    public void write(byte[] bytes, int from, int count) {
                        if (Thread.currentThread().equals(ours)) {
                            heard.write(bytes, from, count);
                        } else {
                            standard.write(bytes, from, count);
                        }
                    }
                },
                true,
                Charset.defaultCharset()));
        try {
            return constructor.get();
        } finally {
            System.setOut(standard);
            PRINTED.put(loader, heard.toString(Charset.defaultCharset()));
        }
    }
}

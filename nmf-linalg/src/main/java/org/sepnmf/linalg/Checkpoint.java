package org.sepnmf.linalg;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets long arithmetic be given up. Loops that can run for long {@link #pass()} often, and the check that the thread's
 * caller has set may then throw {@link Abandoned}. {@link Workers} carry the check to their threads.
 */
public final class Checkpoint {
    private static final ThreadLocal<@Nullable BooleanSupplier> OVERDUE = new ThreadLocal<>();

    private Checkpoint() {}

    /** Unwinds work whose time is up. */
    public static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super("The work was told to stop.", null, false, false);
        }
    }

    public static void pass() {
        BooleanSupplier overdue = OVERDUE.get();
        if (overdue != null && overdue.getAsBoolean()) {
            throw new Abandoned();
        }
    }

    /** Does work that is abandoned at the first checkpoint after the check turns true. */
    public static <T> T guard(BooleanSupplier overdue, Supplier<T> work) {
        BooleanSupplier outer = OVERDUE.get();
        OVERDUE.set(overdue);
        try {
            return work.get();
        } finally {
            OVERDUE.set(outer);
        }
    }

    static @Nullable BooleanSupplier current() {
        return OVERDUE.get();
    }

    /** For a thread of our own, which has no outer check to restore. */
    static void adopt(@Nullable BooleanSupplier overdue) {
        OVERDUE.set(overdue);
    }
}

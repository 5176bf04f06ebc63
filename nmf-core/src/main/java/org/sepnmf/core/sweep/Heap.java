package org.sepnmf.core.sweep;

/** What may be kept on the heap, so that it need not be computed again. */
public final class Heap {
    private Heap() {}

    /** Whether one array of this many doubles takes at most a fifth of it. */
    public static boolean holds(long values) {
        return values <= Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 5 / Double.BYTES);
    }
}

package org.sepnmf.cli;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** The folder of public data, without which a test is skipped. */
public final class SharedData {
    private SharedData() {}

    public static Path resolve(String name) {
        String root = System.getProperty("nmf.data", "");
        assumeFalse(root.isEmpty(), "nmf.data names no folder of public data");
        return Path.of(root, name);
    }
}

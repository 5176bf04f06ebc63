package org.sepnmf.cli.result;

import org.sepnmf.io.Dataset;

/** The words of the reader's field. */
public enum Terms {
    SCENE(
            "pixel",
            "material",
            "band",
            "Most pixels show a mixture of a few materials. The search finds the purest pixel of each material, and"
                    + " then how much of each is in every other pixel."),
    CORPUS(
            "word",
            "topic",
            "document",
            "Most words belong to several topics. The search finds for each topic an anchor, a word that belongs to it"
                    + " alone, and then how strongly every other word belongs to it."),
    TABLE(
            "column",
            "component",
            "row",
            "Most columns are mixtures of a few components. The search finds the purest column of each component, and"
                    + " then how much of each is in every other column.");

    private final String column;
    private final String component;
    private final String row;
    private final String idea;

    Terms(String column, String component, String row, String idea) {
        this.column = column;
        this.component = component;
        this.row = row;
        this.idea = idea;
    }

    public static Terms of(RunRecord run) {
        return run.topics().isEmpty() ? of(run.data().dataset()) : CORPUS;
    }

    /** For what is no corpus. */
    public static Terms of(Dataset data) {
        return data.image().isPresent() ? SCENE : TABLE;
    }

    public String column() {
        return column;
    }

    public String component() {
        return component;
    }

    public String row() {
        return row;
    }

    public String idea() {
        return idea;
    }
}

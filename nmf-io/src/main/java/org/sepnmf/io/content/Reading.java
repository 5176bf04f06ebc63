package org.sepnmf.io.content;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;

/** One reading of a source: its options, and the record of what was opened and assumed. */
public final class Reading {
    private final Source source;
    private final TableOptions options;
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    private final @Nullable CubeAxes axes;
    private boolean axesTaken;
    private boolean oriented;
    private boolean labelsJudged;

    public Reading(Source source, TableOptions options, @Nullable CubeAxes axes) {
        this.axes = axes;
        this.source = source;
        this.options = options;
        if (source.path() != null) {
            files.add(source.path());
        }
    }

    public Source source() {
        return source;
    }

    public TableOptions options() {
        return options;
    }

    /** The order of a cube's axes, if the user gave it. */
    Optional<CubeAxes> takeAxes() {
        axesTaken = true;
        return Optional.ofNullable(axes);
    }

    /** Whether axes were given, and no cube asked for them. */
    public boolean hasIdleAxes() {
        return axes != null && !axesTaken;
    }

    /** Records that the file itself shows which its data points are, and that they are now the columns. */
    public void orient() {
        oriented = true;
    }

    public boolean isOriented() {
        return oriented;
    }

    /** Records that the first row and column have been tested for being labels. */
    public void judgeLabels() {
        labelsJudged = true;
    }

    public boolean hasJudgedLabels() {
        return labelsJudged;
    }

    /** Records a file that was read apart from the source. */
    public void include(Path file) {
        files.add(file);
    }

    /** Opens a file that belongs with the source. */
    public Source open(Path companion) {
        files.add(companion);
        return Source.guarded(companion.toString(), () -> Source.of(companion));
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Warns that the file left something open, and what was assumed. */
    public void guessed(String sentence) {
        warn(Diagnostic.Code.INPUT_GUESSED, sentence);
    }

    /** Warns that a part of the file was not used. */
    public void skipped(String sentence) {
        warn(Diagnostic.Code.INPUT_SKIPPED, sentence);
    }

    /** Warns that something was taken as data which may be none. */
    public void suspects(String sentence) {
        warn(Diagnostic.Code.SUSPECT_DATA, sentence);
    }

    public void warn(Diagnostic.Code code, String sentence) {
        warnings.add(new Diagnostic(code, sentence));
    }

    public List<Path> files() {
        return List.copyOf(files);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}

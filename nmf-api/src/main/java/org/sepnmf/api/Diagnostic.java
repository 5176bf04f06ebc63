package org.sepnmf.api;

import java.util.List;

/**
 * Something that a user should know before trusting an answer.
 *
 * @param code its kind, for programs to match
 * @param message whole sentences for people, which may change between releases
 * @param columns the columns that the message names, if any
 */
public record Diagnostic(Code code, String message, List<Integer> columns) {
    public Diagnostic {
        columns = List.copyOf(columns);
    }

    public Diagnostic(Code code, String message) {
        this(code, message, List.of());
    }

    /** The messages alone. */
    public static List<String> messages(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::message).toList();
    }

    /** The kinds. None is renamed or changes its meaning, but more may come. */
    public enum Code {
        /** The file left something open, and a guess was made. */
        INPUT_GUESSED,
        /** A part of the file was not used. */
        INPUT_SKIPPED,
        /** Something was taken as data that may be none. */
        SUSPECT_DATA,
        /** Rows or columns were set aside for missing values. */
        MISSING_DATA,
        /** A value looks like an undeclared mark for missing data. */
        FILL_VALUE,
        /** An option has no effect. */
        IDLE_OPTION,
        /** A file could not hold everything, or was not written. */
        OUTPUT_INCOMPLETE,
        /** Some rows are far noisier than the rest, and were scaled down. */
        NOISY_ROWS,
        /** Columns with no positive part to speak of were left out. */
        SET_ASIDE,
        /** Single columns are too noisy to serve as components. */
        NOISY_COLUMNS,
        /** A component rests on one noisy column. */
        LONE_COLUMN,
        /** Two components are nearly the same. */
        SIMILAR_COMPONENTS,
        /** A group of columns fits so badly that a component seems to be missing. */
        MISSING_COMPONENT,
        /** Fewer directions than the rank stand above the noise. */
        SURPLUS_COMPONENT,
        /** Fewer columns than the rank explain all the others. */
        RANK_EXHAUSTED,
        /** Fewer columns than the rank have weight. */
        FEW_WEIGHTS,
        /** The number of weights above the threshold is not the rank. */
        THRESHOLD_MISMATCH,
        /** Too many columns have a large weight to tell outliers among them. */
        MANY_WEIGHTS,
        /** The matrix has fewer dimensions than it was to be reduced to. */
        REDUCTION_CAPPED,
        /** The noise level is too small to compute with, so the bounds are for a larger one. */
        NOISE_FLOOR,
        /** Hottopixx has no solution. */
        INFEASIBLE,
        /** Hottopixx's weights sum to a little more than the rank. */
        BARELY_FEASIBLE,
        /** A time limit or a cancellation cut a stage short. */
        STOPPED,
        /** A stop left no time for the least-squares H. */
        ROUGH_FIT,
        /** The backend could not close the gap. */
        STALLED,
        /** The working set grew too large. */
        SIZE_LIMIT,
        /** The backend gave no answer, or a wrong one. */
        BACKEND_FAILED,
        /** The time limit applies only between rounds. */
        BACKEND_CANNOT_STOP,
        /** The solution has too many small weights to list. */
        CERTIFICATE_INCOMPLETE,
        /** The model will be slow to solve. */
        SLOW_MODEL,
        /** The JVM lacks the flag for the faster kernels. */
        PLAIN_KERNELS,
        /** Columns that reach the file's declared ceiling were set aside. */
        SATURATED,
        /** Two sets of spectra or labels overlap only in part, or were lined up on a guess. */
        PARTIAL_OVERLAP,
        /** New data fits a basis far worse than the data did that it came from, or known spectra spoil a fit. */
        POOR_FIT,
        /** No spectrum of the library is near a component. */
        POOR_MATCH,
        /** The rows look purer than the columns, and only refinement would use them. */
        PURE_ROWS,
        /** A sum of one makes the fit far worse. */
        FORCED_SUM,
        /** The compositions do not show which part is which component, so their order was taken. */
        PARTS_GUESSED,
        /** The compositions leave a scale open, or disagree with the amounts. */
        WEAK_COMPOSITIONS
    }
}

package org.sepnmf.core.pipeline;

import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;

/** What a problem's settings mean, for the API, the command line and Spark alike. */
final class Policy {
    /** The highest rank that is considered when none is given. */
    static final int MOST_ESTIMATED_RANK = 30;

    private Policy() {}

    static boolean solvesProgram(Problem problem) {
        return problem.method() == Method.LP;
    }

    /** Whether the columns are proposed from the scaled matrix, and not from the matrix as given. */
    static boolean searchesScaled(Problem problem) {
        return solvesProgram(problem) ? !problem.statesModel() : choosesTypical(problem);
    }

    static boolean choosesTypical(Problem problem) {
        return problem.selection() == Selection.TYPICAL
                || (problem.selection() == Selection.AUTO && solvesProgram(problem));
    }
}

package org.sepnmf.cli.terminal;

import java.util.Map;
import java.util.TreeMap;
import org.sepnmf.api.Status;

/** How the process tells a script what happened. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int NO_ANSWER = 1;
    public static final int BAD_INPUT = 2;
    public static final int LIMIT = 3;

    private ExitCode() {}

    public static int of(Status status) {
        return switch (status) {
            case OPTIMAL, HEURISTIC -> DONE;
            case INFEASIBLE, FAILED -> NO_ANSWER;
            case LIMIT -> LIMIT;
        };
    }

    /** A line of help for each code. */
    public static Map<String, String> meanings() {
        return new TreeMap<>(Map.of(
                "" + DONE, "Done",
                "" + NO_ANSWER,
                        "No answer: the model is infeasible, the solver failed, backends disagree, or a certificate does not hold",
                "" + BAD_INPUT, "Bad arguments or input, or the named backend is unavailable or unsuitable",
                "" + LIMIT, "A limit or Ctrl-C ended the solve; the best answer so far was written"));
    }
}

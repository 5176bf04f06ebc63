package org.sepnmf.cli.option;

import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Method;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Selection;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The mixin for how the columns are found, and how W and H follow from them. */
public final class MethodOptions {

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 110,
            converter = Methods.class,
            completionCandidates = Methods.class,
            description = "lp (default), with a proof; or a greedy method without one: spa, snpa, xray, vca, nfindr.")
    private Method method = Method.LP;

    @Option(
            names = "--refine",
            order = 111,
            description =
                    "Give the best estimate: use pure columns or pure rows, average their noise, and weight H by the rows' noise.")
    private boolean refine;

    @Option(
            names = "--pure",
            paramLabel = "SIDE",
            order = 209,
            converter = Sides.class,
            completionCandidates = Sides.class,
            description =
                    "Where the pure points are: ${COMPLETION-CANDIDATES}. Default: auto under --refine, which rows implies.")
    private @Nullable PureSide side;

    @Option(names = "--sum-to-one", order = 112, description = "Make each column of H sum to one.")
    private boolean sumToOne;

    @Option(
            names = "--no-evidence",
            order = 114,
            description =
                    "Skip the uncertainties and the search for missing components, which take a greedy method longer than its own work.")
    private boolean noEvidence;

    @Option(
            names = "--no-topics",
            order = 114,
            description = "Take counts that are mostly zeros as samples with fractions, and not as a corpus.")
    private boolean noTopics;

    @Option(
            names = "--outliers",
            paramLabel = "RULE",
            order = 113,
            arity = "0..1",
            fallbackValue = "refit",
            preprocessor = OptionalRule.class,
            converter = Rules.class,
            completionCandidates = Rules.class,
            description = "Keep columns that explain only themselves out of W, and list them."
                    + " RULE: refit (default) or row-sums.")
    private Outliers outliers = Outliers.OFF;

    @Option(
            names = "--select",
            paramLabel = "RULE",
            order = 210,
            converter = Selections.class,
            completionCandidates = Selections.class,
            description =
                    "How the weights become columns: ${COMPLETION-CANDIDATES}. Default: auto, which is typical for lp, and its own picks for a greedy method.")
    private Selection selection = Selection.AUTO;

    public Method method() {
        return method;
    }

    /** The problem with these options. A corpus also gets its documents' shares. */
    public Problem applyTo(Problem problem, Dataset dataset) {
        return (side == null ? problem : problem.withPureSide(side))
                .withMethod(method)
                .withSelection(selection)
                .withOutliers(outliers)
                .withRefinement(refine)
                .withSumToOne(sumToOne)
                .withEvidence(!noEvidence)
                .withTopics(!noTopics && (problem.tfIdf() || dataset.isCorpus()));
    }

    /** Keeps {@code --outliers data.csv} from taking the input for a rule. */
    private static final class OptionalRule implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // Picocli's signature.
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if ("=".equals(info.get("separator")) || rest.isEmpty()) {
                return false;
            }
            for (String rule : new Rules()) {
                if (rule.equalsIgnoreCase(rest.peek())) {
                    return false;
                }
            }
            rest.push(Text.name(Outliers.REFIT));
            return false;
        }
    }

    private static final class Methods extends Choices<Method> {
        Methods() {
            super(Method.class);
        }
    }

    private static final class Selections extends Choices<Selection> {
        Selections() {
            super(Selection.class);
        }
    }

    private static final class Sides extends Choices<PureSide> {
        Sides() {
            super(PureSide.class);
        }
    }

    private static final class Rules extends Choices<Outliers> {
        Rules() {
            super(Outliers.class);
        }
    }
}

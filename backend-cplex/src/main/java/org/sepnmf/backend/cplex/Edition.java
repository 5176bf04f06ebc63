package org.sepnmf.backend.cplex;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of an installation's folder tells.
 *
 * @param full whether it has no limit on a model's size
 * @param version two digits for each of its three parts; 0 if it is not known
 */
record Edition(boolean full, int version) {
    static final Comparator<Edition> BEST_FIRST = Comparator.comparing(Edition::full)
            .thenComparingInt(Edition::version)
            .reversed();

    /** IBM leaves the dots out: 129 is 12.9, 1210 is 12.10, and 2211 is 22.1.1. */
    private static final Pattern VERSION = Pattern.compile("(\\d\\d)((?<=12)10|\\d)(\\d?)(?:[/\\\\]cplex)?[/\\\\]?$");

    static Edition of(String folder) {
        Matcher digits = VERSION.matcher(folder);
        int version = digits.find() ? 10_000 * part(digits, 1) + 100 * part(digits, 2) + part(digits, 3) : 0;
        return new Edition(!folder.contains("_Community") && !folder.contains("_Preview"), version);
    }

    private static int part(Matcher digits, int group) {
        return Integer.parseInt("0" + digits.group(group));
    }
}

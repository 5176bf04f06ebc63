package org.sepnmf.cli.spectra;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Alignment;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Input;
import org.sepnmf.io.ReadOptions;
import org.sepnmf.io.Variable;

/** Reads a few spectra that are to meet others: a library, a truth, or a known W. */
public final class SpectraFile {
    /** More than a large spectral library holds, and few enough to match in seconds. */
    private static final int MOST = 20_000;

    private SpectraFile() {}

    public static ReadOptions options(@Nullable String variable) {
        return variable == null
                ? ReadOptions.defaults()
                : ReadOptions.defaults().withVariable(variable);
    }

    /** With a spectrum in each column, as the options read it. */
    public static Dataset read(Path file, ReadOptions options, Terminal terminal) {
        return announced(Dataset.read(file, options), terminal);
    }

    /**
     * The dataset that they are to meet tells the variable and the orientation.
     *
     * @param option the one that names the variable
     */
    public static Dataset readLike(Dataset other, Path file, @Nullable String named, String option, Terminal terminal) {
        Input input = Input.open(file);
        String variable = named != null ? named : variableLike(other, input, file, option, terminal);
        Dataset upright = input.read(options(variable));
        if (upright.wavelengths().isEmpty() && upright.image().isEmpty()) {
            Dataset turned = input.read(options(variable).withTranspose(true));
            if (likeness(turned, other) > likeness(upright, other)) {
                terminal.note("Took the rows of " + turned.name() + " as its spectra.");
                return announced(turned, terminal);
            }
        }
        return announced(upright, terminal);
    }

    private static @Nullable String variableLike(
            Dataset other, Input input, Path file, String option, Terminal terminal) {
        List<Variable> fitting = input.variables().stream()
                .filter(variable -> variable.readable()
                        && variable.shape().size() == 2
                        && variable.shape().contains((long) other.matrix().rows())
                        && (other.matrix().columns() == 1 || !variable.shape().contains(1L)))
                .toList();
        if (fitting.size() == 1) {
            terminal.note("Took the variable " + fitting.get(0).name() + " of " + file + ".");
            return fitting.get(0).name();
        }
        if (fitting.size() > 1 || input.needsVariable()) {
            throw new InvalidInputException("It is not clear which variable of " + file + " holds the spectra. Give "
                    + option + " with one of "
                    + String.join(
                            ", ", input.variables().stream().map(Variable::name).toList()) + ".");
        }
        return null;
    }

    /** How well the rows of two datasets can be matched: by wavelengths or labels, by their number alone, or not at all. */
    private static int likeness(Dataset spectra, Dataset other) {
        boolean asMany = spectra.matrix().rows() == other.matrix().rows();
        boolean placed = !spectra.wavelengths().isEmpty();
        boolean named = !Collections.disjoint(new HashSet<>(spectra.rowLabels()), other.rowLabels());
        return ((placed && !other.wavelengths().isEmpty()) || named ? 4 : 0) + (asMany ? 2 : 0) + (placed ? 1 : 0);
    }

    private static Dataset announced(Dataset spectra, Terminal terminal) {
        if (spectra.matrix().columns() > MOST) {
            throw new InvalidInputException(spectra.name() + " would give "
                    + Text.count(spectra.matrix().columns(), "component") + ", and at most " + Text.count(MOST)
                    + " can be matched. Choose another variable, or try --transpose.");
        }
        // The options that the reader names are those of a command's input, and would not reach this file.
        spectra.notes().forEach(note -> terminal.note(spectra.name() + ": " + note.replaceAll("; --var .*", ".")));
        spectra.warnings()
                .forEach(warning -> terminal.warn(spectra.name() + ": " + warning
                        + (warning.contains(" --")
                                ? " For this file, give that to nmf convert, and use the copy."
                                : "")));
        return spectra;
    }

    /** Lines up the rows, and says how. */
    public static Alignment align(Dataset source, Dataset target, Terminal terminal) {
        Alignment alignment = Alignment.of(source, target);
        alignment.notes().forEach(terminal::note);
        alignment.diagnostics().forEach(terminal::warn);
        return alignment;
    }
}

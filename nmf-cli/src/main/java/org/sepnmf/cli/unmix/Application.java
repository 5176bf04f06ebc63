package org.sepnmf.cli.unmix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Scales;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.api.Topics;
import org.sepnmf.api.Unmixed;
import org.sepnmf.cli.option.CompositionsOption;
import org.sepnmf.cli.output.SavedBasis;
import org.sepnmf.cli.result.Given;
import org.sepnmf.cli.spectra.Lineup;
import org.sepnmf.cli.spectra.SpectraFile;
import org.sepnmf.cli.terminal.ProgressLine;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Alignment;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Standards;

/** Lines up a saved basis with new data, and has the engine fit it. */
final class Application {

    /** Brightness and concentration seldom differ by this factor, and percentages do. */
    private static final double OTHER_UNITS = 30;

    /** Only the fitted corpus itself has its error again to so many digits. */
    private static final double SAME_ERROR = 1e-8;

    private final SavedBasis saved;
    private final Dataset input;
    private final CompositionsOption compositions;
    private final Options options;
    private final Terminal terminal;
    private final List<Diagnostic> warnings;

    Application(SavedBasis saved, Dataset input, CompositionsOption compositions, Options options, Terminal terminal) {
        this.saved = saved;
        this.input = input;
        this.compositions = compositions;
        this.options = options;
        this.terminal = terminal;
        warnings = new ArrayList<>(input.diagnostics());
        warnings.addAll(saved.warnings());
    }

    /** With the components times a factor, if the user gave one. */
    Applied run(boolean sumToOne, OptionalDouble scale) {
        try {
            return saved.basis().topics().isPresent()
                    ? ofCorpus(saved.basis().topics().get(), scale)
                    : ofColumns(sumToOne, scale);
        } catch (InvalidInputException e) {
            throw saved.inputOptions().isEmpty() ? e : new InvalidInputException(e.getMessage() + readWith(), e);
        }
    }

    private String readWith() {
        return " The fitted data was read with " + String.join(" ", saved.inputOptions()) + ".";
    }

    private Applied ofColumns(boolean sumToOne, OptionalDouble scale) {
        Lineup lineup = Lineup.of(saved.components(), saved.scaleFactor(), input, terminal);
        warnings.addAll(lineup.warnings());
        CleanData data = cleaned(lineup.input());
        Matrix w = lineup.on(data, scale, terminal);
        double ratio = Lineup.ratio(w, data);
        // Components that are weighted by tf-idf are never in the units of the counts.
        if (!saved.basis().tfIdf() && Math.abs(Math.log(ratio)) > Math.log(OTHER_UNITS)) {
            warn(
                    new Diagnostic(
                            Diagnostic.Code.POOR_FIT,
                            "The components' values are " + Text.number(ratio, 2)
                                    + " times the data's, so their units seem to differ, and the amounts are off by that. Give the factor that converts the components as --with-scale."));
        }
        Basis basis = withSavedSettings(SavedBasis.basisOf(w, sumToOne), data.keptRows());
        List<String> names = Text.distinct(lineup.spectra().labels());
        Optional<Standards> standards = compositions.readFor(data, terminal);
        Unmixed fit;
        if (standards.isPresent()) {
            warnings.addAll(standards.get().diagnostics());
            List<String> parts = standards.get().parts();
            List<String> own = names.isEmpty()
                    ? IntStream.range(0, basis.rank())
                            .mapToObj(k -> "component " + k)
                            .toList()
                    : names;
            Compositions tied = Given.tied(standards.get().compositions(), Given.ties(parts, own));
            fit = fitting(() -> Nmf.engine().unmix(basis, data.matrix(), tied, options));
            for (int part = 0; part < parts.size(); part++) {
                String name = own.get(fit.parts().get(part));
                if (!name.equalsIgnoreCase(parts.get(part))) {
                    terminal.note("Took '" + parts.get(part) + "' of the compositions to be '" + name
                            + "', which now has that name.");
                }
            }
            names = Text.distinct(Given.renamed(own, fit.parts(), parts));
        } else {
            fit = fitted(basis, data);
        }
        fit.diagnostics()
                .forEach(warning -> warn(
                        warning.code() == Diagnostic.Code.POOR_FIT
                                        && !saved.inputOptions().isEmpty()
                                ? new Diagnostic(warning.code(), warning.message() + readWith())
                                : warning));
        return new Applied(data, names, basis, Optional.of(fit), Optional.empty(), List.copyOf(warnings));
    }

    /** What else the saved basis holds, on these rows of the input. */
    private Basis withSavedSettings(Basis plain, int[] rows) {
        Basis old = saved.basis();
        Basis basis = plain.withTfIdf(old.tfIdf());
        if (old.documentLengths().isPresent()) {
            basis = basis.withTfIdf(onRows(old.documentLengths().get(), rows));
        }
        if (old.rowWeights().isPresent()) {
            basis = basis.withRowWeights(onRows(old.rowWeights().get(), rows));
        }
        if (old.relativeError().isPresent()) {
            basis = basis.withRelativeError(old.relativeError().getAsDouble());
        }
        // A sum of one is a closure of its own. A file of spectra has no scales, and may have lost empty spectra.
        Scales.Source source = old.scales().source();
        boolean kept = source == Scales.Source.COMPOSITIONS || (source != Scales.Source.UNITS && !basis.sumToOne());
        return kept && old.rank() == basis.rank() ? basis.withScales(old.scales()) : basis;
    }

    /** Values for the fitted rows, matched to these rows of the input as the components are. */
    private double[] onRows(double[] values, int[] rows) {
        Dataset components = saved.components();
        Dataset source = Dataset.of(Matrix.ofColumns(values), components.name())
                .withRowLabels(components.rowLabels())
                .withWavelengths(
                        components.wavelengths(), components.wavelengthUnit().orElse(""))
                .withBandWidths(components.bandWidths());
        double[] matched = Alignment.of(source, input).matrix().column(0);
        return IntStream.of(rows).mapToDouble(row -> matched[row]).toArray();
    }

    /** W has a row for each document of the fitted corpus, so H can be fitted only if these are the same again. */
    private Applied ofCorpus(Topics topics, OptionalDouble scale) {
        boolean asMany = input.matrix().rows() == saved.basis().rows();
        if (asMany
                && input.matrix().columns() != topics.idf().length
                && (saved.words().isEmpty() || input.columnLabels().isEmpty())) {
            warn(
                    new Diagnostic(
                            Diagnostic.Code.INPUT_GUESSED,
                            "The rows are as many as the fitted documents, and the words are not, so they were taken as those documents with other words. For new documents, give both runs their --labels."));
            return ofColumns(saved.basis().sumToOne(), scale);
        }
        if (!compositions.files().isEmpty()) {
            throw new InvalidInputException(
                    "New documents get shares of the topics, which need no scales. Leave out --compositions.");
        }
        CleanData data = cleaned(input);
        Unmixed documents =
                Nmf.engine().unmixDocuments(topics, onVocabulary(data.matrix(), topics.idf().length), options);
        Optional<Unmixed> words = asMany && data.droppedRows().isEmpty()
                ? Optional.of(fitted(saved.basis(), data))
                        .filter(fit -> Math.abs(fit.relativeError()
                                        - saved.basis().relativeError().orElse(Double.NaN))
                                < SAME_ERROR)
                : Optional.empty();
        terminal.note(
                words.isPresent()
                        ? "These are the fitted documents, so H was fitted too."
                        : "Took the rows as new documents. They get shares of the topics, and no H.");
        return new Applied(
                data,
                saved.components().columnLabels(),
                saved.basis(),
                words,
                Optional.of(documents),
                List.copyOf(warnings));
    }

    /** The counts with the topics' words as their columns. A word that the documents lack is in none of them. */
    private Matrix onVocabulary(Matrix counts, int words) {
        if (saved.words().isEmpty() || input.columnLabels().isEmpty()) {
            if (counts.columns() != words) {
                throw new InvalidInputException(
                        input.name() + " has " + counts.columns() + " columns, and the topics have " + words
                                + " words. Give documents x words with the same vocabulary, or give both runs their --labels.");
            }
            if (saved.words().isEmpty() != input.columnLabels().isEmpty()) {
                warn(
                        new Diagnostic(
                                Diagnostic.Code.PARTIAL_OVERLAP,
                                "Only one of the two corpora names its words, so they were matched in their order. Give both runs their --labels."));
            }
            return counts;
        }
        Dataset places = Dataset.of(
                        Matrix.ofColumns(IntStream.range(0, counts.columns())
                                .asDoubleStream()
                                .toArray()),
                        input.name())
                .withRowLabels(input.columnLabels());
        double[] place = aligned(
                        places,
                        Dataset.of(
                                        Matrix.ofColumns(new double[words]),
                                        saved.components().name())
                                .withRowLabels(saved.words()))
                .column(0);
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int word = 0; word < words; word++) {
            double[] column = Double.isNaN(place[word]) ? new double[0] : counts.column((int) place[word]);
            for (int row = 0; row < column.length; row++) {
                if (column[row] != 0) {
                    rows.add(row);
                    columns.add(word);
                    values.add(column[row]);
                }
            }
        }
        return SparseMatrix.ofEntries(
                counts.rows(),
                words,
                rows.build().toArray(),
                columns.build().toArray(),
                values.build().toArray());
    }

    private Matrix aligned(Dataset source, Dataset target) {
        Alignment alignment = SpectraFile.align(source, target, terminal);
        warnings.addAll(alignment.diagnostics());
        return alignment.matrix();
    }

    private CleanData cleaned(Dataset dataset) {
        CleanData data = dataset.clean();
        data.diagnostics().forEach(this::warn);
        return data;
    }

    private Unmixed fitted(Basis basis, CleanData data) {
        return fitting(() -> Nmf.engine().unmix(basis, data.matrix(), options));
    }

    private Unmixed fitting(Supplier<Unmixed> work) {
        try (ProgressLine progress = terminal.longProgress()) {
            progress.show("fitting");
            return work.get();
        }
    }

    private void warn(Diagnostic warning) {
        warnings.add(warning);
        terminal.warn(warning);
    }
}

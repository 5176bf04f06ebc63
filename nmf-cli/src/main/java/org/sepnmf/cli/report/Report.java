package org.sepnmf.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.PureSide;
import org.sepnmf.cli.report.Page.Fact;
import org.sepnmf.cli.result.ComponentWording;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.result.RunWording;
import org.sepnmf.cli.result.Terms;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** The page of one factorization, for a reader who has not seen the docs. */
public final class Report {
    private static final int TOP_WORDS = 15;

    private Report() {}

    public static Page of(RunRecord run) {
        Terms terms = Terms.of(run);
        String name = run.data().dataset().name().replaceAll(".*[/\\\\]", "");
        String found = run.hasColumns() ? Text.count(run.answer().rank(), terms.component()) : "No answer";
        Page page = new Page(found + " in " + name)
                .paragraph("The data has "
                        + RunWording.size(run.data().dataset(), terms).replace(" x ", " × ") + ". " + idea(run, terms)
                        + (terms == Terms.CORPUS
                                        && run.data().dataset().columnLabels().isEmpty()
                                ? " Give --labels a vocabulary to see the words by name."
                                : ""));
        if (run.hasColumns()) {
            page.table(ComponentWording.table(run, TOP_WORDS)).paragraph(ComponentWording.legend(run));
        }
        page.warnings(Diagnostic.messages(run.warnings())).facts(facts(run, terms));
        if (run.hasColumns()) {
            new FactorSections(Factors.of(run, terms), terms).addTo(page, run.identification());
        }
        new EvidenceSections(run, terms).addTo(page);
        addRecord(page, run);
        return page;
    }

    private static String idea(RunRecord run, Terms terms) {
        return run.answer().pureSide() == PureSide.ROWS
                ? "The " + terms.column() + "s are mixtures of a few " + terms.component() + "s. The search finds "
                        + ComponentWording.pureRow(run.data().dataset()) + "s, in which one " + terms.component()
                        + " stands alone. They show how much of it each " + terms.column()
                        + " holds, and from that follows the rest."
                : terms.idea();
    }

    private static List<Fact> facts(RunRecord run, Terms terms) {
        Factorization answer = run.answer();
        List<Fact> facts = new ArrayList<>();
        if (run.hasColumns()) {
            facts.add(new Fact(
                    "Rank",
                    "" + answer.rank(),
                    "the number of " + terms.component() + "s, " + RunWording.originOfRank(run)));
        }
        if (ComponentWording.hasAmbiguity(run)) {
            facts.add(new Fact(
                    "May be off by",
                    ComponentWording.degrees(IntStream.range(0, answer.rank())
                            .mapToObj(run::possibleError)
                            .flatMapToDouble(OptionalDouble::stream)
                            .max()),
                    "the angle of the least certain " + terms.component()
                            + " to the true one, from noise or from what the data leaves open"));
        }
        answer.relativeError()
                .ifPresent(error -> facts.add(new Fact("Misfit", Text.percent(error), RunWording.misfit(run))));
        facts.add(new Fact("Status", Text.name(answer.status()), RunWording.meaning(run)));

        return facts;
    }

    private static void addRecord(Page page, RunRecord run) {
        Table statements = new Table("About", "This run");
        RunWording.statements(run).forEach(statements::row);
        run.data().dataset().notes().forEach(note -> statements.row("Input", note));
        Table provenance = new Table("Item", "Value");
        ResultJson.provenance(run).forEach(provenance::row);
        page.section("This run", "This command repeats it, from the folder where it was given.")
                .code(run.request().command())
                .table(statements)
                .folded("Settings and versions", provenance);
    }
}

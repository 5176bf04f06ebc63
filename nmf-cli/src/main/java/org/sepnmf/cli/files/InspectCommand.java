package org.sepnmf.cli.files;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.sepnmf.cli.option.InputOptions;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Input;
import org.sepnmf.io.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a file holds, and how it would be read. */
@Command(
        name = "inspect",
        header = "Show what a file holds, and how it is read.",
        description = {
            "Lists the variables, the shape and the labels, and counts zero, duplicate, negative and missing",
            "values. The warnings are those that factorize would give on the same options."
        },
        footer = {"%nExamples:", "  nmf inspect scene.hdr", "  nmf inspect data.mat --var V --json"})
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class InspectCommand implements Callable<Integer> {
    @Mixin
    private InputOptions input;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        Input file = Input.open(input.path());
        List<Variable> variables = file.variables();
        if (file.needsVariable() && !input.namesVariable()) {
            listOnly(file, variables);
            return ExitCode.DONE;
        }
        Inspection inspection = Inspection.of(file.read(input.readOptions()));
        inspection.dataset().notes().forEach(terminal::note);
        inspection.warnings().forEach(terminal::warn);
        terminal.result(
                json -> {
                    inspection.write(json);
                    write(json, variables);
                },
                out -> {
                    if (variables.size() > 1) {
                        print(out, variables);
                    }
                    inspection.print(out);
                });
        return ExitCode.DONE;
    }

    private void listOnly(Input file, List<Variable> variables) {
        String advice = variables.stream().anyMatch(Variable::readable)
                ? "No variable is the obvious matrix. Choose one with --var NAME."
                : "No variable is a real numeric matrix.";
        terminal.result(
                json -> {
                    json.schemaVersion()
                            .field("format", file.format())
                            .field("variable", null)
                            .field("shape", null);
                    write(json.field("warnings", List.of(advice)), variables);
                },
                out -> {
                    print(out, variables);
                    out.println(advice);
                });
    }

    private static void write(JsonWriter json, List<Variable> variables) {
        json.objects(
                "variables",
                variables,
                (item, variable) -> item.field("name", variable.name())
                        .field("shape", variable.shape())
                        .field("type", variable.type())
                        .field("readable", variable.readable()));
    }

    private static void print(PrintWriter out, List<Variable> variables) {
        Table table = new Table("variable", "shape", "type");
        for (Variable variable : variables) {
            String shape = variable.shape().stream().map(String::valueOf).collect(Collectors.joining(" x "));
            table.row(variable.name(), shape, variable.type());
        }
        table.print(out);
        out.println();
    }
}

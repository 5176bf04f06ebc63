package org.sepnmf.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.sepnmf.cli.backends.BackendsCommand;
import org.sepnmf.cli.backends.ExportCommand;
import org.sepnmf.cli.command.DemoCommand;
import org.sepnmf.cli.command.FactorizeCommand;
import org.sepnmf.cli.command.IdentifyCommand;
import org.sepnmf.cli.command.RankCommand;
import org.sepnmf.cli.command.VerifyCommand;
import org.sepnmf.cli.compare.CompareCommand;
import org.sepnmf.cli.files.ConvertCommand;
import org.sepnmf.cli.files.InspectCommand;
import org.sepnmf.cli.lab.GenerateCommand;
import org.sepnmf.cli.lab.ReproduceCommand;
import org.sepnmf.cli.lab.ScoreCommand;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.unmix.UnmixCommand;
import picocli.AutoComplete.GenerateCompletion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The top command, and the list of those under it. */
@Command(
        name = "nmf",
        // Every command inherits the help options and the layout.
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        optionListHeading = "%nOptions:%n",
        commandListHeading = "%nCommands:%n")
final class Commands {
    private Commands() {}

    /** In the order of the help. */
    private static Map<String, Class<?>> all() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        // The main job.
        commands.put("demo", DemoCommand.class);
        commands.put("factorize", FactorizeCommand.class);
        commands.put("rank", RankCommand.class);
        commands.put("verify", VerifyCommand.class);

        // After the fit.
        commands.put("unmix", UnmixCommand.class);
        commands.put("identify", IdentifyCommand.class);

        // Files.
        commands.put("inspect", InspectCommand.class);
        commands.put("convert", ConvertCommand.class);

        // Backends.
        commands.put("backends", BackendsCommand.class);
        commands.put("compare", CompareCommand.class);
        commands.put("export", ExportCommand.class);

        // Experiments.
        commands.put("generate", GenerateCommand.class);
        commands.put("score", ScoreCommand.class);
        commands.put("reproduce", ReproduceCommand.class);

        // The program itself.
        commands.put("completion", Completion.class);
        commands.put("help", HelpCommand.class);
        return commands;
    }

    /** Picocli reflects over every command that it is given, so it gets only the one called where that is enough. */
    static CommandLine parserFor(String... arguments) {
        CommandLine parser = new CommandLine(new Commands());
        Map<String, Class<?>> commands = all();
        Class<?> called = arguments.length == 0 ? null : commands.get(arguments[0]);
        if (called != null && called != HelpCommand.class && called != Completion.class) {
            parser.addSubcommand(arguments[0], called);
        } else {
            commands.forEach(parser::addSubcommand);
        }
        // Set last, or the commands would inherit these too.
        parser.getCommandSpec()
                .usageMessage()
                .description(
                        "Finds the few pure columns of a matrix of which all others are nonnegative mixtures:",
                        "the materials in a scene, the anchor words of topics, the compounds in spectra.")
                .footer(
                        "%nStart with:",
                        "  nmf demo", "  nmf factorize scene.hdr --rank 3 --out result", "  nmf factorize --help")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(ExitCode.meanings());
        return parser;
    }

    @Command(name = "completion", header = "Print a completion script for Bash and Zsh.")
    static final class Completion extends GenerateCompletion {}

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {text()};
        }

        static String text() {
            String version = Commands.class.getPackage().getImplementationVersion();
            return "nmf " + Objects.requireNonNullElse(version, "(unpackaged)") + " on Java " + Runtime.version();
        }
    }
}

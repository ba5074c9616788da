package dev.raze.editor.start.cli;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Spelling;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole syntax of the command line, as picocli reads and describes it. */
final class CommandLineParser {
    private CommandLineParser() {}

    static Options parse(String[] args) {
        Options options = new Options();
        CommandLine parser = parser(options);
        try {
            parser.parseArgs(args);
            return options;
        } catch (UnmatchedArgumentException e) {
            for (String arg : args) {
                if (arg.startsWith("-i.") || arg.equals("-i~")) {
                    throw new Failure("-i takes no backup suffix; preview with --diff instead");
                }
            }
            List<String> known = parser.getCommandSpec().optionsMap().keySet().stream()
                    .filter(name -> name.startsWith("--"))
                    .toList();
            throw new Failure(Spelling.unknown("option", e.getUnmatched().get(0), known) + "; see raze --help");
        } catch (ParameterException e) {
            String message = String.valueOf(e.getMessage());
            throw new Failure(Character.toLowerCase(message.charAt(0)) + message.substring(1) + "; see raze --help");
        }
    }

    static String help() {
        return parser(new Options()).setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    static String version() {
        String version = CommandLineParser.class.getPackage().getImplementationVersion();
        return "raze " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n";
    }

    private static CommandLine parser(Options options) {
        // Both save start-up time, on features that raze does not use.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
        return new CommandLine(options).setExpandAtFiles(false);
    }
}

package dev.raze.editor.start.packaging;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command line's model as completions for fish, which offers file names by itself. */
final class FishCompletion {
    private FishCompletion() {}

    static String of(CommandSpec model) {
        StringBuilder script = new StringBuilder();
        for (OptionSpec option : model.options()) {
            script.append("complete -c ").append(model.name());
            for (String name : option.names()) {
                script.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
            }
            if (option.arity().max() > 0) {
                script.append(option.paramLabel().endsWith("FILE") ? " -r" : " -x");
            }
            String help = String.join(" ", option.description()).replaceAll("['\\\\]", "\\\\$0");
            script.append(" -d '").append(help).append("'\n");
        }
        return script.toString();
    }
}

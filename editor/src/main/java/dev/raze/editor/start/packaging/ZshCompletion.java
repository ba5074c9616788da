package dev.raze.editor.start.packaging;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command line's model as a zsh completion function, which shows each option's help as picocli's own does not. */
final class ZshCompletion {
    private ZshCompletion() {}

    static String of(CommandSpec model) {
        StringBuilder script = new StringBuilder("#compdef " + model.name() + "\n\n_arguments -s -S \\\n");
        for (OptionSpec option : model.options()) {
            for (String name : option.names()) {
                script.append("  '")
                        .append(spec(option, name).replace("'", "'\\''"))
                        .append("' \\\n");
            }
        }
        return script.append("  '*:file:_files'\n").toString();
    }

    private static String spec(OptionSpec option, String name) {
        String exclusion = option.isMultiValue() ? "*" : "(" + String.join(" ", option.names()) + ")";
        String help = "[" + String.join(" ", option.description()).replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
        if (option.arity().max() == 0) {
            return exclusion + name + help;
        }
        String action = option.paramLabel().endsWith("FILE") ? "_files" : " ";
        return exclusion + name + (name.startsWith("--") ? "=" : "+") + help + ":" + option.paramLabel() + ":" + action;
    }
}

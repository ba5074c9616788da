package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Registry;
import java.util.List;
import java.util.Map;

/** The registry as something to read. */
public final class CommandReference {
    private static final int USAGE_WIDTH = 28;
    private static final String PREFACE = """
            # Commands

            Keys, the palette and [scripts](scripting.md) all use these commands; `raze --list-commands` prints the
            same list. An argument in `[ ]` may be left out, and a missing `N` is 1. A command marked *editor* works
            from a key or the palette, but not in a block, a macro or a command-line script.

            This page is made from the command registry, so change a command's help there.
            """;

    private CommandReference() {}

    /** For {@code --list-commands}. */
    public static String text(Registry registry) {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, List<Command>> topic : registry.topics().entrySet()) {
            text.append(text.isEmpty() ? "" : "\n").append(topic.getKey()).append('\n');
            for (Command command : topic.getValue()) {
                String gap =
                        " ".repeat(Math.max(2, USAGE_WIDTH - command.usage().length()));
                String mark = command.behaviour().needsEditor() ? " (editor only)" : "";
                text.append("  " + command.usage() + gap + command.help() + mark + "\n");
            }
        }
        return text.toString();
    }

    /** The whole of docs/commands.md. */
    public static String markdown(Registry registry) {
        StringBuilder page = new StringBuilder(PREFACE);
        for (Map.Entry<String, List<Command>> topic : registry.topics().entrySet()) {
            page.append("\n## " + topic.getKey() + "\n\n| Command | Does |\n|---|---|\n");
            for (Command command : topic.getValue()) {
                String help = command.help().replaceAll("[\\\\|<*_]", "\\\\$0");
                String mark = command.behaviour().needsEditor() ? " (*editor*)" : "";
                page.append("| `" + command.usage().replace("|", "\\|") + "` | " + help + mark + " |\n");
            }
        }
        return page.toString();
    }
}

package dev.raze.editor.features.palette;

import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.keys.Keymap;

/** The text behind F1, made from the keymap as it is now. */
public final class HelpPage {
    private static final int WIDTH = 78;
    private static final int COLUMN = 24;

    private HelpPage() {}

    public static String of(Keymap keymap, Registry registry) {
        StringBuilder page = new StringBuilder("# Keys\n\n")
                .append(keymap.keyOrName("cancel") + " closes this page, and ")
                .append(keymap.keyOrName("search") + " searches it.\n")
                .append("For a five-minute tutorial, start raze with --tutor.\n\n");
        keymap.keysByScript()
                .forEach((script, keys) -> addEntry(page, String.join(", ", keys), meaningOf(script, registry)));
        page.append("\n# Commands\n\nRun any of these from ")
                .append(keymap.keyOrName("palette"))
                .append(", or bind it to a key with edit-config.\n");
        registry.topics().forEach((topic, commands) -> {
            page.append("\n## ").append(topic).append("\n\n");
            commands.forEach(command -> addEntry(page, command.usage(), command.help()));
        });
        return page.toString();
    }

    private static String meaningOf(String script, Registry registry) {
        String[] words = script.split(" ", 2);
        Command command = registry.find(words[words.length - 1]);
        if (command == null || (words.length > 1 && !words[0].equals("select"))) {
            return script;
        }
        String help = command.help();
        return words.length == 1 ? help : help.replaceFirst("^Move", "Select").replaceFirst(", or .*", "");
    }

    /** The meaning is wrapped in a column of its own. */
    private static void addEntry(StringBuilder page, String name, String meaning) {
        String line = name;
        if (name.length() > COLUMN - 2) {
            page.append(name).append('\n');
            line = "";
        }
        for (String word : meaning.split("\\s+", 0)) {
            if (line.length() > COLUMN && line.length() + 1 + word.length() > WIDTH) {
                page.append(line).append('\n');
                line = "";
            }
            line += " ".repeat(Math.max(1, COLUMN - line.length())) + word;
        }
        page.append(line).append('\n');
    }
}

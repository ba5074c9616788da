package dev.raze.editor.app;

import dev.raze.editor.command.Command;
import dev.raze.editor.script.Reference;

/** The text behind F1, made from the keymap as it is now. */
final class HelpPage {
    private static final int KEY_COLUMN = 18;

    private HelpPage() {}

    static String of(Keymap keymap) {
        StringBuilder page = new StringBuilder("# Keys (" + keymap.keyOrName("cancel") + " closes this page)\n\n");
        keymap.keysByScript().forEach((script, keys) -> {
            Command command = Vocabulary.registry().find(script);
            for (String key : keys) {
                String meaning = key.equals(keys.get(0)) ? (command == null ? script : command.help()) : "the same";
                page.append(key)
                        .append(" ".repeat(Math.max(1, KEY_COLUMN - key.length())))
                        .append(meaning)
                        .append('\n');
            }
        });
        page.append("\n# Commands\n\nRun any of these from ")
                .append(keymap.keyOrName("palette"))
                .append(", or bind it to a key with edit-config.\n\n");
        return page.append(Reference.text(Vocabulary.registry())).toString();
    }
}

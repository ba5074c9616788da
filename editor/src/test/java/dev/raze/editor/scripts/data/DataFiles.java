package dev.raze.editor.scripts.data;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import java.util.Map;

/** States for tests, as a script has them for a file of some name. */
final class DataFiles {
    private DataFiles() {}

    static State open(String name, String text) {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        Language language = Languages.BUILT_IN.named(
                Map.of("env", "dotenv", "jsonl", "json").getOrDefault(extension, extension));
        return State.of(Text.of(text), text.contains("\r\n") ? Ending.CRLF : Ending.LF, language)
                .withValues(Map.of(State.FILE, name));
    }
}

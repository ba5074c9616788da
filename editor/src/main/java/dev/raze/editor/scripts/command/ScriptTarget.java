package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The file that a script runs on, and what the script has asked for besides edits.
 *
 * @param name what a report calls it, or null to go by {@code $file}
 * @param linesBefore how many lines of the file come before the text
 * @param reports the lines that the script has reported
 * @param newPath where {@code rename-file} has sent the result
 */
public record ScriptTarget(
        @Nullable String name,
        long linesBefore,
        Text reports,
        @Nullable String newPath) {
    public static final ScriptTarget UNNAMED = new ScriptTarget(null, 0, Text.EMPTY, null);

    public static ScriptTarget of(String name, long linesBefore) {
        return new ScriptTarget(name, linesBefore, Text.EMPTY, null);
    }

    public ScriptTarget reporting(Text more) {
        return new ScriptTarget(name, linesBefore, reports.concat(more), newPath);
    }

    public ScriptTarget renamedTo(String path) {
        return new ScriptTarget(name, linesBefore, reports, path);
    }
}

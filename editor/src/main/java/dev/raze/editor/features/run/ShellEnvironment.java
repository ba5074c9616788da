package dev.raze.editor.features.run;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.interpreter.Shell;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.util.Map;
import java.util.Objects;

/** Tells a shell command where the user is, in environment variables, so that no name is ever read as shell code. */
final class ShellEnvironment {
    private ShellEnvironment() {}

    /** The place is that of the buffer used last, unless that is a page, such as the last command's output. */
    static ProcessBuilder builder(Editor editor, String command) {
        Buffer buffer = editor.workspace.recentBuffers().stream()
                .filter(open -> open.access() != Buffer.Access.PAGE)
                .findFirst()
                .orElse(editor.buffer());
        Text text = buffer.text();
        Selection selection = buffer.document().selections().primary();
        Position start =
                Position.of(text, selection.from(), buffer.conventions().tabWidth());
        Map<String, String> values = Map.of(
                "file", Objects.toString(buffer.path(), ""),
                "line", Long.toString(start.line()),
                "column", Long.toString(start.column()),
                "selection",
                        text.string(
                                selection.from(),
                                Math.min(selection.to(), selection.from() + Shell.LONGEST_VALUE + 1)));
        return Shell.withValues(command, values)
                .directory(editor.environment.folder().toFile());
    }
}

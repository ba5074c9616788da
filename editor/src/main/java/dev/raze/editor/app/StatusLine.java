package dev.raze.editor.app;

import dev.raze.editor.command.Position;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.view.StatusBar;
import java.util.ArrayList;
import java.util.List;

/** Words a pane's status line. */
final class StatusLine {
    private StatusLine() {}

    static StatusBar of(Editor editor, Pane pane, Preview shown) {
        Buffer buffer = pane.buffer();
        List<String> facts = new ArrayList<>();
        Position position = Position.of(shown.text(), shown.text().offset(), buffer.conventions.tabWidth());
        int cursors = shown.selections().size();
        facts.add(position.line() + ":" + position.column() + (cursors > 1 ? " (" + cursors + " cursors)" : ""));
        facts.add(buffer.encoding.label());
        facts.add(buffer.conventions.ending().name());
        if (buffer.language() != Language.PLAIN && buffer.access != Buffer.Access.PAGE) {
            facts.add(buffer.language().id());
        }
        return new StatusBar(buffer.name + marks(buffer), facts, pane == editor.pane(), editor.recording.isOn(buffer));
    }

    private static String marks(Buffer buffer) {
        BackingFile source = buffer.source;
        String marks = buffer.isModified() ? " [+]" : "";
        if (buffer.access != Buffer.Access.EDITABLE || (source != null && source.isReadOnly)) {
            marks += " [read-only]";
        }
        if (source != null && source.rival != null) {
            marks += source.isGone() ? " [not on disk]" : " [changed on disk]";
        } else if (source != null && !source.stamp.exists()) {
            marks += " [new]";
        }
        return marks;
    }
}

package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.StatusBar;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.config.Setting;
import java.util.ArrayList;
import java.util.List;

/** Composes a pane's status line. */
final class StatusLine {
    private StatusLine() {}

    static StatusBar of(ShownPane shown, List<StatusProvider> providers) {
        Buffer buffer = shown.buffer();
        Text text = shown.content().text();
        Position position =
                Position.of(text, text.offset(), buffer.conventions().tabWidth());
        int cursors = shown.content().selections().size();
        List<StatusItem> items = new ArrayList<>();
        items.add(StatusItem.fact(
                position.line() + ":" + position.column() + (cursors > 1 ? " (" + cursors + " cursors)" : "")));
        if (buffer.file() != null && buffer.file().container() != null) {
            items.add(StatusItem.fact(buffer.file().container().format().label()));
        }
        items.add(StatusItem.fact(buffer.encoding().label() + (buffer.encodingIsDoubtful() ? "?" : "")));
        items.add(StatusItem.fact(buffer.conventions().ending().name()));
        if (!buffer.language().isPlain() && buffer.access() != Buffer.Access.PAGE) {
            items.add(StatusItem.fact(buffer.language().id()));
        }
        for (StatusProvider provider : providers) {
            items.addAll(provider.items(shown));
        }
        long above = shown.firstLine();
        long hidden = above + text.lineCount() - 1 - shown.lastLine();
        if (hidden > 0 && buffer.settings().isOn(Setting.SCROLL_POSITION)) {
            items.add(StatusItem.fact(100 * above / hidden + "%"));
        }
        return new StatusBar(buffer.name() + marks(buffer), items, shown.focused());
    }

    private static String marks(Buffer buffer) {
        BackingFile file = buffer.file();
        String marks = buffer.isModified() ? " [+]" : "";
        if (buffer.access() != Buffer.Access.EDITABLE || (file != null && file.isReadOnly())) {
            marks += " [read-only]";
        }
        if (file != null && file.damage() != null) {
            marks += " [damaged]";
        }
        if (file != null && file.conflictingStamp() != null) {
            marks += file.isGone() ? " [not on disk]" : " [changed on disk]";
        } else if (file != null && !file.stamp().exists()) {
            marks += " [new]";
        }
        return marks;
    }
}

package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.keys.Keymap;
import dev.raze.editor.workbench.task.Job;
import java.util.ArrayList;
import java.util.List;

/** Decides what stands below the panes: an overlay, progress, a message, or else the main keys. */
final class Footers {
    /** A lower window spends no row on tabs or hints. */
    static final int LOWEST_WITH_BARS = 5;

    private static final List<StyledRow.Hint> MAIN_COMMANDS = List.of(
            new StyledRow.Hint("save", "Save"),
            new StyledRow.Hint("quit", "Quit"),
            new StyledRow.Hint("help", "Help"),
            new StyledRow.Hint("search", "Find"),
            new StyledRow.Hint("find-file", "Open"),
            new StyledRow.Hint("palette", "Commands"),
            new StyledRow.Hint("undo", "Undo"),
            new StyledRow.Hint("search-replace", "Replace"),
            new StyledRow.Hint("record", "Record"));

    private Footers() {}

    static List<StyledRow> of(Editor editor, Rect screen) {
        List<StyledRow> footers = new ArrayList<>();
        Job<?> job = editor.jobs.slowest();
        StyledRow.Message message = editor.messages.current();
        Overlay overlay = editor.overlays.top();
        if (message != null) {
            footers.addAll(message.wrapped(screen.width()));
        }
        if (job != null) {
            footers.add(new StyledRow.Message(job.describe(), Role.MESSAGE));
        }
        if (overlay != null) {
            // An overlay as tall as the window gives up its first rows, so that a message is still seen.
            List<StyledRow> rows = overlay.footers(screen);
            int covered = rows.size() == screen.height() ? Math.min(footers.size(), rows.size() - 1) : 0;
            footers.addAll(rows.subList(covered, rows.size()));
        }
        StyledRow.Message aboutCursor = footers.isEmpty() ? editor.messages.aboutCursor() : null;
        if (aboutCursor != null) {
            footers.add(aboutCursor);
        }
        if (footers.isEmpty() && editor.preferences.settings().hintLine() && screen.height() >= LOWEST_WITH_BARS) {
            footers.add(hints(editor.preferences.keymap()));
        }
        return footers;
    }

    private static StyledRow hints(Keymap keymap) {
        List<StyledRow.Hint> hints = new ArrayList<>();
        for (StyledRow.Hint command : MAIN_COMMANDS) {
            String key = keymap.keyFor(command.key());
            if (!key.isEmpty()) {
                hints.add(new StyledRow.Hint(key, command.action()));
            }
        }
        return new StyledRow.Hints(hints);
    }
}

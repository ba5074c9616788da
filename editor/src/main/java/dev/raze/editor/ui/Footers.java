package dev.raze.editor.ui;

import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Overlay;
import dev.raze.editor.keys.Keymap;
import dev.raze.editor.task.Job;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import dev.raze.editor.view.Role;
import java.util.ArrayList;
import java.util.List;

/** Decides what stands below the panes: an overlay, progress, a message, or else the main keys. */
final class Footers {
    /** A lower window spends no row on tabs or hints. */
    static final int LOWEST_WITH_BARS = 5;

    private static final List<Footer.Hint> MAIN_COMMANDS = List.of(
            new Footer.Hint("save", "Save"),
            new Footer.Hint("quit", "Quit"),
            new Footer.Hint("help", "Help"),
            new Footer.Hint("search", "Find"),
            new Footer.Hint("find-file", "Open"),
            new Footer.Hint("palette", "Commands"),
            new Footer.Hint("undo", "Undo"),
            new Footer.Hint("search-replace", "Replace"),
            new Footer.Hint("record", "Record"));

    private Footers() {}

    static List<Footer> of(Editor editor, Rect screen) {
        List<Footer> footers = new ArrayList<>();
        Job<?> job = editor.jobs.slowest();
        Footer.Message message = editor.messages.current();
        Overlay overlay = editor.overlays.top();
        if (message != null) {
            footers.addAll(message.wrapped(screen.width()));
        }
        if (job != null) {
            footers.add(new Footer.Message(job.describe(), Role.MESSAGE));
        }
        if (overlay != null) {
            footers.addAll(overlay.footers(screen));
        }
        Footer.Message aboutCursor = footers.isEmpty() ? editor.messages.aboutCursor() : null;
        if (aboutCursor != null) {
            footers.add(aboutCursor);
        }
        if (footers.isEmpty() && editor.preferences.settings().hintLine() && screen.height() >= LOWEST_WITH_BARS) {
            footers.add(hints(editor.preferences.keymap()));
        }
        return footers;
    }

    private static Footer hints(Keymap keymap) {
        List<Footer.Hint> hints = new ArrayList<>();
        for (Footer.Hint command : MAIN_COMMANDS) {
            String key = keymap.keyFor(command.key());
            if (!key.isEmpty()) {
                hints.add(new Footer.Hint(key, command.action()));
            }
        }
        return new Footer.Hints(hints);
    }
}

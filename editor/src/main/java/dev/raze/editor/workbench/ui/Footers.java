package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.keys.Keymap;
import dev.raze.editor.workbench.task.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Decides what stands below the panes: an overlay, progress, a message, or else the main keys. */
final class Footers {
    /** A lower window spends no row on tabs or hints. */
    static final int LOWEST_WITH_BARS = 5;

    private static final List<StyledRow.Hint> ESSENTIAL =
            List.of(new StyledRow.Hint("quit", "Quit"), new StyledRow.Hint("help", "Help"));
    private static final List<StyledRow.Hint> READING = List.of(
            new StyledRow.Hint("search", "Find"),
            new StyledRow.Hint("find-file", "Open"),
            new StyledRow.Hint("palette", "Commands"));
    private static final List<StyledRow.Hint> EDITING = List.of(
            new StyledRow.Hint("undo", "Undo"),
            new StyledRow.Hint("search-replace", "Replace"),
            new StyledRow.Hint("record", "Record"));

    private Footers() {}

    static List<StyledRow> of(Editor editor, Rect screen, List<Supplier<List<StyledRow.Hint>>> providers) {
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
            footers.add(
                    hints(editor.preferences.keymap(), commands(editor.buffer().access(), providers)));
        }
        return footers;
    }

    /** The most useful come first, since a narrow window drops the last. */
    private static List<StyledRow.Hint> commands(Buffer.Access access, List<Supplier<List<StyledRow.Hint>>> providers) {
        List<StyledRow.Hint> commands = new ArrayList<>();
        if (access == Buffer.Access.EDITABLE) {
            commands.add(new StyledRow.Hint("save", "Save"));
        } else if (access == Buffer.Access.PAGE) {
            commands.add(new StyledRow.Hint("cancel", "Close"));
        }
        commands.addAll(ESSENTIAL);
        for (Supplier<List<StyledRow.Hint>> provider : providers) {
            commands.addAll(provider.get());
        }
        commands.addAll(READING);
        if (access == Buffer.Access.EDITABLE) {
            commands.addAll(EDITING);
        }
        return commands;
    }

    private static StyledRow hints(Keymap keymap, List<StyledRow.Hint> commands) {
        List<StyledRow.Hint> hints = new ArrayList<>();
        for (StyledRow.Hint command : commands) {
            String key = keymap.keyFor(command.key());
            if (!key.isEmpty()) {
                hints.add(new StyledRow.Hint(key, command.action()));
            }
        }
        return new StyledRow.Hints(hints);
    }
}

package dev.raze.editor.features.follow;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.DiskWatcher;
import dev.raze.editor.features.files.Following;
import dev.raze.editor.features.files.PipeFeed;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.task.Timers;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the end of a growing buffer in view. A pane follows while its cursor is on the last line and that is on the
 * screen, so moving away pauses it, and coming back lets it go on.
 */
public final class FollowFeature implements Feature, BufferListener {
    private static final long PERIOD_MILLIS = 100;

    private final Editor editor;
    private final Screen screen;
    private final DiskWatcher watcher;
    private Timers.@Nullable Timer polling;

    /** The panes that were at the end before their text last grew, and have yet to move. */
    private final Set<Pane> behind = new HashSet<>();

    public FollowFeature(Editor editor, Screen screen, DiskWatcher watcher) {
        this.editor = editor;
        this.screen = screen;
        this.watcher = watcher;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Files", List.of(Action.of("follow", "Start or stop following the file's end", this::toggle)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addStatus(this::status);
    }

    /** A buffer that the command line asks to follow is marked before it has loaded. */
    @Override
    public void opened(Buffer buffer) {
        if (Following.isOn(buffer)) {
            editor.events.post(() -> {
                if (!buffer.cursorIsPlaced()) {
                    buffer.markCursorPlaced();
                    editor.executor.update(buffer, buffer.document().select(endOf(buffer)));
                }
                schedule();
            });
        }
    }

    @Override
    public void changed(BufferChange change) {
        Buffer buffer = change.buffer();
        if (!Following.isOn(buffer)
                || change.delta().isEmpty()
                || !change.intent().calls().isEmpty()) {
            return;
        }
        Text before = change.before().text();
        boolean isShown = false;
        for (Pane pane : editor.workspace.panes()) {
            if (pane.buffer() == buffer) {
                isShown = true;
                Selections earlier = pane == editor.pane()
                        ? change.before().selections()
                        : pane.selections().map(change.delta().inverse());
                if (isAtEnd(pane, before, earlier) && behind.add(pane)) {
                    editor.events.post(() -> moveToEnd(pane, buffer));
                }
            }
        }
        if (!isShown && isOnLastLine(before, change.before().selections())) {
            editor.events.post(
                    () -> editor.executor.update(buffer, buffer.document().select(endOf(buffer))));
        }
    }

    private void toggle() {
        Buffer buffer = editor.buffer();
        if (buffer.file() == null && !PipeFeed.isOpen(buffer) && !Following.isOn(buffer)) {
            throw new Failure(buffer.name() + " has no file or open pipe to follow");
        }
        editor.awaitLoaded(buffer);
        Following.set(buffer, !Following.isOn(buffer));
        if (Following.isOn(buffer)) {
            buffer.markCursorPlaced();
            moveToEnd(editor.pane(), buffer);
        }
        schedule();
        editor.messages.info((Following.isOn(buffer) ? "Following " : "Stopped following ") + buffer.name());
    }

    private void schedule() {
        if (polling == null) {
            polling = editor.timers.every(PERIOD_MILLIS, this::poll);
        }
    }

    private void poll() {
        List<Buffer> followed = editor.workspace.buffers().stream()
                .filter(buffer -> Following.isOn(buffer))
                .toList();
        followed.forEach(watcher::poll);
        if (followed.isEmpty() && polling != null) {
            polling.cancel();
            polling = null;
        }
    }

    private void moveToEnd(Pane pane, Buffer buffer) {
        behind.remove(pane);
        if (pane.buffer() != buffer) {
            return;
        }
        if (pane == editor.pane()) {
            editor.executor.update(buffer, buffer.document().select(endOf(buffer)));
        } else {
            pane.select(endOf(buffer));
        }
        pane.setFollowing(true);
    }

    /** Unless lines wrap, it is the start of the last line, so that half a line does not scroll the view sideways. */
    private static Selections endOf(Buffer buffer) {
        Text end = buffer.text().at(buffer.text().length());
        return Selections.at(buffer.settings().softWrap() ? end.offset() : end.lineStart());
    }

    private boolean isAtEnd(Pane pane, Text text, Selections selections) {
        return isOnLastLine(text, selections)
                && (pane.following() || showsOffset(pane, selections.primary().head()));
    }

    private static boolean isOnLastLine(Text text, Selections selections) {
        return selections.size() == 1
                && !selections.hasText()
                && selections.primary().head() >= text.at(text.length()).lineStart();
    }

    private boolean showsOffset(Pane pane, long offset) {
        List<Selection> rows = screen.layout(pane).visibleRanges(pane.viewport());
        return !rows.isEmpty() && rows.get(rows.size() - 1).to() >= offset;
    }

    private List<StatusItem> status(ShownPane shown) {
        Buffer buffer = shown.buffer();
        Pane pane = shown.pane();
        if (!Following.isOn(buffer)
                || buffer.loading() != null
                || (buffer.file() == null && !PipeFeed.isOpen(buffer))) {
            return PipeFeed.isOpen(buffer) ? List.of(StatusItem.fact("reading…")) : List.of();
        }
        if (buffer.file() != null
                && buffer.file().conflictingStamp() != null
                && !buffer.file().isGone()) {
            return List.of(new StatusItem("paused: reload follows", Role.MATCH));
        }
        boolean follows = behind.contains(pane) || isAtEnd(pane, buffer.text(), pane.selections());
        return List.of(new StatusItem(
                follows ? "following" : "paused: " + editor.preferences.keymap().keyOrName("doc-end") + " follows",
                Role.MATCH));
    }
}

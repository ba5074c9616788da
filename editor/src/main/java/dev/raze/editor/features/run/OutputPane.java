package dev.raze.editor.features.run;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Splits;
import dev.raze.editor.workbench.buffer.Workspace;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.core.Editor;
import java.util.List;

/** The page that a command writes to, in a pane below the others. */
final class OutputPane {
    /** Beyond this the older half of the output goes. */
    private static final long MOST_BYTES = 32 << 20;

    private static final double SHARE_ABOVE = 0.65;

    final Buffer buffer;

    private final Editor editor;

    OutputPane(Editor editor) {
        this.editor = editor;
        buffer = new Buffer("run", Text.EMPTY, editor.preferences.settings(), editor.now());
        buffer.setAccess(Buffer.Access.PAGE);
        buffer.set(Setting.SOFT_WRAP, "true");
        editor.workspace.add(buffer);
    }

    /** The focus stays where it is. */
    void show() {
        if (panes().isEmpty()) {
            Workspace workspace = editor.workspace;
            Splits below = new Splits.One(new Pane(buffer));
            workspace.layOut(new Splits.Two(false, workspace.splits(), below, SHARE_ABOVE), workspace.focused());
        }
    }

    /** Closes its panes, except the only one that there is. */
    void hide() {
        Workspace workspace = editor.workspace;
        for (Pane pane : panes()) {
            leave();
            if (pane != workspace.focused()) {
                workspace.layOut(workspace.splits().without(pane), workspace.focused());
            }
        }
    }

    /** Moves the focus to a pane with something else in it, if there is one. */
    void leave() {
        for (Buffer other : editor.workspace.recentBuffers()) {
            for (Pane pane : editor.workspace.panes()) {
                if (editor.buffer() == buffer && other != buffer && pane.buffer() == other) {
                    editor.workspace.focus(pane);
                }
            }
        }
    }

    void clear(String name) {
        buffer.setFile(name, null);
        apply(
                Origin.REVERT,
                Change.on(buffer.text())
                        .replace(0, buffer.text().length(), Text.EMPTY)
                        .build());
        pointAt(0);
    }

    /** The buffer must admit an append. Says whether old output had to go. A cursor at the end stays at the end. */
    boolean append(OutputCleaner.Piece piece) {
        Text text = buffer.text();
        long from = piece.restartsLine() ? text.at(text.length()).lineStart() : text.length();
        long dropped = from > MOST_BYTES ? from - MOST_BYTES / 2 : 0;
        apply(
                Origin.APPEND,
                Change.on(text)
                        .replace(0, Math.max(text.at(dropped).lineStart(), dropped - MOST_BYTES / 4), Text.EMPTY)
                        .replace(from, text.length(), piece.text())
                        .build());
        return dropped > 0;
    }

    void pointAt(long offset) {
        editor.executor.update(buffer, buffer.document().select(Selections.at(offset)));
        for (Pane pane : panes()) {
            pane.select(Selections.at(offset));
            pane.setFollowing(true);
        }
    }

    private void apply(Origin origin, Change change) {
        Document before = buffer.document();
        Selections end = Selections.at(change.after().length());
        List<Pane> atEnd =
                panes().stream().filter(pane -> isAtEnd(pane.selections())).toList();
        Document after = isAtEnd(before.selections()) ? before.apply(change, end) : before.apply(change);
        editor.executor.apply(
                buffer, origin, after.markSaved(after.history().current()).withoutHistory());
        atEnd.forEach(pane -> pane.select(end));
    }

    private boolean isAtEnd(Selections selections) {
        return selections.primary().from() == buffer.text().length();
    }

    private List<Pane> panes() {
        return editor.workspace.panes().stream()
                .filter(pane -> pane.buffer() == buffer)
                .toList();
    }
}

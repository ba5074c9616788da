package dev.raze.editor.features.session;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Splits;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.task.Job;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stores what is open, as soon as a file is opened, once a second if it has changed, and when the editor ends. */
public final class SessionFeature implements Feature, BufferListener {
    private static final long PERIOD_MILLIS = 1000;

    private final Editor editor;
    private @Nullable Session stored;
    private @Nullable Job<Boolean> writing;

    public SessionFeature(Editor editor) {
        this.editor = editor;
    }

    @Override
    public void start() {
        editor.timers.every(PERIOD_MILLIS, this::store);
        editor.workspace.listen(this);
    }

    @Override
    public void opened(Buffer buffer) {
        editor.events.post(this::store);
    }

    @Override
    public void stop(boolean quit) {
        awaitWrite();
        store();
        awaitWrite();
    }

    private void awaitWrite() {
        if (writing != null) {
            editor.jobs.finish(writing);
        }
    }

    private void store() {
        Session session = writing == null ? capture() : null;
        if (session != null && (stored == null || !SessionFormat.write(session).equals(SessionFormat.write(stored)))) {
            stored = session;
            SessionStore store = new SessionStore(editor.environment.state(), editor.environment.folder());
            writing = editor.jobs.start(
                    Job.Kind.WRITING,
                    "Saving the session",
                    progress -> {
                        store.write(session);
                        return true;
                    },
                    job -> writing = null);
        }
    }

    /** Null if there is nothing to come back to, so that the session from before stays. */
    private @Nullable Session capture() {
        List<Session.Place> files = new ArrayList<>();
        for (Buffer buffer : editor.workspace.buffers()) {
            if (isRemembered(buffer)) {
                Pane shown = editor.workspace.panes().stream()
                        .filter(pane -> pane.buffer() == buffer)
                        .findFirst()
                        .orElse(new Pane(buffer));
                files.add(placeOf(shown));
            }
        }
        if (files.isEmpty()) {
            return null;
        }
        List<Pane> panes = editor.workspace.panes().stream()
                .filter(pane -> isRemembered(pane.buffer()))
                .toList();
        Session.PaneTree layout = layoutOf(editor.workspace.splits());
        return new Session(
                files,
                layout == null ? new Session.Leaf(files.get(0)) : layout,
                Math.max(0, panes.indexOf(editor.pane())));
    }

    /** Writing a commit message is no reason to forget the day's files. */
    private static boolean isRemembered(Buffer buffer) {
        Path path = buffer.path();
        return path != null
                && buffer.settings().history()
                && !path.toString().contains(File.separator + ".git" + File.separator);
    }

    private static Session.@Nullable PaneTree layoutOf(Splits splits) {
        if (splits instanceof Splits.Two two) {
            Session.PaneTree first = layoutOf(two.first());
            Session.PaneTree second = layoutOf(two.second());
            return first == null
                    ? second
                    : second == null ? first : new Session.Branch(two.sideBySide(), two.share(), first, second);
        }
        Pane pane = ((Splits.One) splits).pane();
        return isRemembered(pane.buffer()) ? new Session.Leaf(placeOf(pane)) : null;
    }

    private static Session.Place placeOf(Pane pane) {
        Text text = pane.buffer().text();
        Position cursor = Position.of(text, pane.selections().primary().head(), 1);
        long top = text.at(Math.min(pane.viewport().top(), text.length())).lineNumber() + 1;
        return new Session.Place(String.valueOf(pane.buffer().path()), cursor.line(), cursor.column(), top);
    }
}

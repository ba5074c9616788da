package dev.raze.editor.features.session;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Splits;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PathPrompt;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens again what was last open in the working folder. */
public final class SessionRestorer {
    private final Editor editor;
    private final BufferOpener opener;
    private final Map<String, Buffer> reopened = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    public SessionRestorer(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    /** Files that the command line has opened stay open, and the first of them stays in front. */
    public void restore() {
        Session session;
        try {
            session = new SessionStore(editor.environment.state(), editor.environment.folder()).read();
        } catch (Failure failure) {
            editor.messages.error("cannot resume this folder's session: " + failure.getMessage());
            return;
        }
        if (session == null) {
            editor.messages.info("Nothing has been edited in this folder yet");
            return;
        }
        List<Buffer> named = editor.buffer().isBlank() ? List.of() : editor.workspace.buffers();
        session.files().forEach(place -> reopen(place, named));
        Splits layout = splitsOf(session.layout());
        if (layout != null) {
            List<Pane> panes = List.copyOf(layout.arrange(new Rect(0, 0, 0, 0)).keySet());
            editor.workspace.layOut(layout, panes.get(Math.max(0, Math.min(panes.size() - 1, session.focused()))));
        }
        if (!named.isEmpty()) {
            editor.workspace.show(named.get(0));
        }
        editor.messages.error(problems);
    }

    private void reopen(Session.Place place, List<Buffer> named) {
        try {
            Path path = PathPrompt.resolve(editor.environment.folder(), place.path());
            if (!Files.isRegularFile(path)) {
                throw new Failure(editor.environment.nameOf(path) + " is no longer there");
            }
            opener.open(path);
            Buffer buffer = editor.buffer();
            reopened.put(place.path(), buffer);
            if (!named.contains(buffer)) {
                editor.executor.goTo(new Position(place.line(), place.column()));
                editor.pane().scrollTo(viewportOf(buffer.text(), place));
            }
        } catch (Failure failure) {
            problems.add(String.valueOf(failure.getMessage()));
        }
    }

    private @Nullable Splits splitsOf(Session.PaneTree layout) {
        if (layout instanceof Session.Branch branch) {
            Splits first = splitsOf(branch.first());
            Splits second = splitsOf(branch.second());
            return first == null
                    ? second
                    : second == null ? first : new Splits.Two(branch.sideBySide(), first, second, branch.share());
        }
        Session.Place place = ((Session.Leaf) layout).place();
        Buffer buffer = reopened.get(place.path());
        if (buffer == null) {
            return null;
        }
        Pane pane = new Pane(buffer);
        Text text = buffer.text();
        pane.select(Selections.at(
                new Position(place.line(), place.column()).within(text).offsetIn(text, 1)));
        pane.scrollTo(viewportOf(text, place));
        return new Splits.One(pane);
    }

    private static Viewport viewportOf(Text text, Session.Place place) {
        return new Viewport(
                text.atLine(Math.min(place.topLine(), text.lineCount()) - 1).offset(), 0);
    }
}

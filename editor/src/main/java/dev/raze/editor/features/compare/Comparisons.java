package dev.raze.editor.features.compare;

import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.diff.Alignment;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Workspace;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PaneLink;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts two buffers side by side, keeps their panes level, and ends that. There is one comparison at a time. */
public final class Comparisons implements PaneLink {
    /** In fewer columns, one side is shown above the other. */
    private static final int NARROWEST_PAIR = 72;

    private static final BufferField<Boolean> IS_TEMPORARY = BufferField.optional();

    private final Editor editor;
    private final Screen screen;
    private @Nullable ComparedPair current;
    private boolean isSideBySide;
    private Runnable byDefault = () -> {
        throw new Failure("compare needs the path of a file");
    };

    public Comparisons(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
    }

    /** A side that is only for reading, and closes with its comparison. */
    public Buffer page(String name, Text text, Language language) {
        Buffer page = new Buffer(name, text, editor.preferences.settings(), editor.now());
        Ending ending = text.atLine(0).line().ending();
        page.adopt(new LoadedFile(text, Encoding.UTF_8, ending == Ending.NONE ? Ending.LF : ending, FileStamp.MISSING));
        page.setAccess(Buffer.Access.READ_ONLY);
        page.setLanguage(language);
        page.configure(editor.preferences.settings());
        page.set(IS_TEMPORARY, true);
        return page;
    }

    /** Splits the focused pane. The newer buffer is on the right, and gets the focus. */
    public void open(Buffer older, Buffer newer) {
        if (older == newer) {
            throw new Failure("both sides would be " + newer.name());
        }
        editor.awaitLoaded(older);
        editor.awaitLoaded(newer);
        Alignment alignment = editor.jobs.await("Comparing", ComparedPair.aligning(older, newer));
        Workspace workspace = editor.workspace;
        List<Buffer> pages = dissolve();
        workspace.show(older);
        Pane left = workspace.focused();
        workspace.split(true);
        workspace.show(newer);
        pages.stream().filter(page -> page != older && page != newer).forEach(workspace::remove);
        ComparedPair opened = new ComparedPair(editor, left, workspace.focused(), alignment);
        older.set(ComparedSide.FIELD, opened.left);
        newer.set(ComparedSide.FIELD, opened.right);
        current = opened;
        isSideBySide = true;
        screen.link(this);
        new DifferenceCommands(editor, screen, opened.right).introduce();
    }

    /** Sets what {@code compare} does with no path. */
    public void setDefault(Runnable action) {
        byDefault = action;
    }

    /** Goes to the next difference on a side, if the focused buffer is being compared, and says whether it is. */
    public boolean goToDifference(Dir dir) {
        ComparedSide side = ComparedSide.of(editor.buffer());
        if (side != null) {
            new DifferenceCommands(editor, screen, side).goTo(dir);
        }
        return side != null;
    }

    void openDefault() {
        byDefault.run();
    }

    /** Esc ends a comparison with a page, as it closes any page. */
    void cancel() {
        ComparedSide side = ComparedSide.of(editor.buffer());
        Selections selections = editor.pane().selections();
        if (side != null
                && (isTemporary(side.buffer) || isTemporary(side.other().buffer))
                && selections.size() == 1
                && !selections.hasText()) {
            editor.events.post(this::close);
        }
    }

    void close() {
        dissolve().forEach(editor::close);
    }

    /** The side whose pane scrolls by itself, or null if no comparison is on the screen. */
    private @Nullable ComparedSide leader() {
        if (current == null || !isWhole(current) || !current.isShown()) {
            return null;
        }
        return editor.pane() == current.left.pane ? current.left : current.right;
    }

    @Override
    public void prepare() {
        if (current != null && !isWhole(current)) {
            close();
            editor.events.wake();
        }
        ComparedSide leader = leader();
        if (leader != null) {
            arrange(leader.comparison.left.pane, leader.comparison.right.pane);
            leader.comparison.followCursor(leader);
        }
    }

    @Override
    public @Nullable Pane leaderOf(Pane pane) {
        ComparedSide leader = leader();
        return leader != null && leader.other().pane == pane ? leader.pane : null;
    }

    @Override
    public Viewport levelWith(Pane follower, Viewport leaders) {
        ComparedSide side = follower.buffer().get(ComparedSide.FIELD);
        return side.rows().levelWith(side.other().rows(), leaders);
    }

    private void arrange(Pane left, Pane right) {
        int width = screen.areaOf(left).width()
                + (isSideBySide ? screen.areaOf(right).width() : 0);
        if (isSideBySide != width >= NARROWEST_PAIR) {
            isSideBySide = !isSideBySide;
            editor.workspace.layOut(
                    editor.workspace.splits().without(right).split(left, right, isSideBySide), editor.pane());
        }
    }

    private boolean isWhole(ComparedPair comparison) {
        return isWhole(comparison.left) && isWhole(comparison.right);
    }

    private boolean isWhole(ComparedSide side) {
        return editor.workspace.holds(side.buffer) && editor.workspace.panes().contains(side.pane);
    }

    /** Ends the comparison and closes one of its panes. It gives the pages, which are still open. */
    private List<Buffer> dissolve() {
        ComparedPair ended = current;
        if (ended == null) {
            return List.of();
        }
        ComparedSide kept = editor.pane() == ended.left.pane ? ended.left : ended.right;
        if (!editor.workspace.holds(kept.buffer) || (isTemporary(kept.buffer) && isWhole(kept.other()))) {
            kept = kept.other();
        }
        Workspace workspace = editor.workspace;
        if (workspace.panes().containsAll(List.of(ended.left.pane, ended.right.pane))) {
            Pane closed = kept.other().pane;
            workspace.layOut(workspace.splits().without(closed), editor.pane() == closed ? kept.pane : editor.pane());
        }
        ended.end();
        current = null;
        screen.link(null);
        return Stream.of(ended.left.buffer, ended.right.buffer)
                .filter(buffer -> workspace.holds(buffer) && isTemporary(buffer))
                .toList();
    }

    /** A page that has been saved as a file is the user's. */
    private static boolean isTemporary(Buffer buffer) {
        return buffer.find(IS_TEMPORARY) != null && buffer.file() == null;
    }
}

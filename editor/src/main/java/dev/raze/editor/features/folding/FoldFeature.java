package dev.raze.editor.features.folding;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Layout;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands that fold, and the folds of each buffer. A fold opens when a cursor lands in it. */
public final class FoldFeature implements Feature, BufferListener, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;
    private final Map<Buffer, Folds> folds = new HashMap<>();

    public FoldFeature(Editor editor, Screen screen, Dispatcher dispatcher) {
        this.editor = editor;
        this.screen = screen;
        this.dispatcher = dispatcher;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Folding",
                List.of(
                        Action.of("fold", "Hide the block that starts on the cursor's line, or holds it", this::fold),
                        Action.of("unfold", "Show the block that is folded under the cursor's line", this::unfold),
                        Action.of("toggle-fold", "Unfold the cursor's line, or else fold", this::toggle),
                        Action.of("fold-all", "Hide every block", this::foldAll),
                        Action.of("unfold-all", "Show every block", () -> put(editor.buffer(), Folds.EMPTY)),
                        Action.of("toggle-all-folds", "Unfold everything, or else fold everything", this::toggleAll)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addDecorations(this);
        screen.addShownLines(this::shownLines);
        dispatcher.addClickHandler(this::click);
    }

    @Override
    public void changed(BufferChange change) {
        Folds known = folds.get(change.buffer());
        if (known != null) {
            Text text = change.after().text();
            Folds moved = known.map(change.before().text(), change.delta(), text);
            // A step goes on over the fold.
            boolean steps = change.intent().stepDirection() != null;
            put(
                    change.buffer(),
                    steps ? moved : moved.openedAt(text, change.after().selections()));
        }
    }

    @Override
    public void closed(Buffer buffer) {
        folds.remove(buffer);
    }

    @Override
    public void prepare(ShownPane shown) {
        Folds known = folds.get(shown.buffer());
        if (known != null && shown.focused()) {
            put(
                    shown.buffer(),
                    known.openedAt(shown.buffer().text(), shown.pane().selections()));
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        return shown.showsBuffer() && shownLines(shown.buffer()) instanceof Folds closed
                ? new FoldMarks(closed)
                : Decorations.NONE;
    }

    private record FoldMarks(Folds folds) implements Decorations {
        @Override
        public @Nullable GutterMark gutterMark(long line) {
            return folds.under(line) == null ? null : new GutterMark("▸", Role.HINT_KEY, false);
        }

        @Override
        public @Nullable LineNote lineNote(long line) {
            Fold fold = folds.under(line);
            long count = fold == null ? 0 : fold.last() - line;
            return count == 0 ? null : new LineNote("… " + count + (count == 1 ? " line" : " lines"), Role.HINT);
        }
    }

    /** While a search shows a match, the folds around it are open, and they close again if the search is cancelled. */
    private ShownLines shownLines(Buffer buffer) {
        // A filter shows all that matches, and might hide the one line that tells of a fold.
        Folds known = LineFilter.of(buffer) == null ? folds.get(buffer) : null;
        Overlay overlay = editor.overlays.top();
        Preview preview = known == null || overlay == null || buffer != editor.buffer() ? null : overlay.preview();
        if (known != null && preview != null && preview.marked() == null) {
            return known.openedAt(preview.text(), preview.selections());
        }
        return known == null ? ShownLines.ALL : known;
    }

    private void fold() {
        Folds known = foldsHere();
        close(known.with(find(search -> search.atCursors(known))));
    }

    private void foldAll() {
        close(Folds.EMPTY.with(find(BlockSearch::all)));
    }

    private List<Fold> find(Function<BlockSearch, List<Fold>> choice) {
        if (LineFilter.of(editor.buffer()) != null) {
            throw new Failure("nothing is folded while a filter is on");
        }
        State state = editor.executor.awaitState();
        List<Fold> blocks = editor.jobs.await("Folding", progress -> choice.apply(new BlockSearch(state, progress)));
        if (blocks.isEmpty()) {
            throw new Failure("there is no block to fold here");
        }
        return blocks;
    }

    /** Cursors in the lines that are now hidden go to the end of the line above those. */
    private void close(Folds closed) {
        Text text = editor.buffer().text();
        editor.executor.select(editor.pane().selections().each(selection -> {
            long line = text.at(selection.head()).lineNumber();
            return closed.shows(line)
                    ? selection
                    : Selection.at(text.atLine(closed.atOrBefore(line)).lineEnd());
        }));
        put(editor.buffer(), closed);
    }

    private void unfold() {
        if (!unfoldAtCursors()) {
            editor.messages.info("Nothing is folded here");
        }
    }

    private void toggle() {
        if (!unfoldAtCursors()) {
            fold();
        }
    }

    private void toggleAll() {
        if (folds.remove(editor.buffer()) == null) {
            foldAll();
        }
    }

    private boolean unfoldAtCursors() {
        Set<Long> headers = new HashSet<>();
        for (Selection selection : editor.pane().selections().all()) {
            Fold fold = foldsHere().beside(editor.buffer().text().at(selection.head()));
            if (fold != null) {
                headers.add(fold.header());
            }
        }
        put(editor.buffer(), foldsHere().without(fold -> headers.contains(fold.header())));
        return !headers.isEmpty();
    }

    /** A click in the gutter of a folded line unfolds it. */
    private boolean click(Mouse mouse) {
        Pane pane = screen.paneAt(mouse.x(), mouse.y());
        Folds known = pane == null || LineFilter.of(pane.buffer()) != null ? null : folds.get(pane.buffer());
        if (pane == null || known == null) {
            return false;
        }
        Layout layout = screen.layout(pane);
        long line = pane.buffer()
                .text()
                .at(layout.offsetAt(pane.viewport(), mouse.x(), mouse.y()))
                .lineNumber();
        boolean hits = layout.holdsRow(mouse.y()) && layout.inGutter(mouse.x()) && known.under(line) != null;
        if (hits) {
            put(pane.buffer(), known.without(fold -> fold.header() == line));
        }
        return hits;
    }

    private Folds foldsHere() {
        return folds.getOrDefault(editor.buffer(), Folds.EMPTY);
    }

    private void put(Buffer buffer, Folds closed) {
        if (closed.isEmpty()) {
            folds.remove(buffer);
        } else {
            folds.put(buffer, closed);
        }
    }
}

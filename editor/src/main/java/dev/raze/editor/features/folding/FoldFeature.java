package dev.raze.editor.features.folding;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Layout;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.buffer.LineHider;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands that fold and unfold, and the marks on a folded line. */
public final class FoldFeature implements Feature, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;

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
                        Action.of(
                                "unfold-all",
                                "Show every block",
                                () -> editor.buffer().remove(Folds.FIELD)),
                        Action.of("toggle-all-folds", "Unfold everything, or else fold everything", this::toggleAll)));
    }

    @Override
    public void start() {
        screen.addDecorations(this);
        dispatcher.addClickHandler(this::click);
        dispatcher.replaceCalls(new FoldedLineKeys(editor)::replace);
    }

    @Override
    public void prepare(ShownPane shown) {
        Folds known = shown.buffer().find(Folds.FIELD);
        if (known != null && shown.focused()) {
            put(shown.buffer(), known.openedAt(shown.pane().selections()));
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        return shown.showsBuffer() && screen.shownLines(shown.buffer()) instanceof Folds closed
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

    private void fold() {
        Folds known = foldsHere();
        close(find(known, search -> search.atCursors(known)));
    }

    private void foldAll() {
        close(find(Folds.none(editor.executor.awaitState().text()), BlockSearch::all));
    }

    private Folds find(Folds known, Function<BlockSearch, List<Fold>> choice) {
        if (LineFilter.of(editor.buffer()) != null) {
            throw new Failure("nothing is folded while a filter is on");
        }
        State state = editor.executor.awaitState();
        return editor.jobs.await("Folding", progress -> {
            List<Fold> blocks = choice.apply(new BlockSearch(state, progress));
            if (blocks.isEmpty()) {
                throw new Failure("there is no block to fold here");
            }
            return known.with(blocks);
        });
    }

    /** Cursors in the lines that are now hidden go to the end of the line above those. */
    private void close(Folds closed) {
        Text text = editor.buffer().text();
        editor.executor.select(editor.pane().selections().each(selection -> {
            long head = closed.offsetAtOrBefore(text.at(selection.head()));
            return head == selection.head() ? selection : Selection.at(head);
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
        if (foldsHere().ranges().isEmpty()) {
            foldAll();
        } else {
            editor.buffer().remove(Folds.FIELD);
        }
    }

    private boolean unfoldAtCursors() {
        Folds known = foldsHere();
        Folds kept = known;
        for (Selection selection : editor.pane().selections().all()) {
            Fold fold = known.beside(known.text().at(selection.head()));
            kept = fold == null ? kept : kept.openedUnder(fold.header());
        }
        put(editor.buffer(), kept);
        return kept.ranges().size() < known.ranges().size();
    }

    /** A click in the gutter of a folded line unfolds it. */
    private boolean click(Mouse mouse) {
        Pane pane = screen.paneAt(mouse.x(), mouse.y());
        if (pane == null || !(LineHider.of(pane.buffer()) instanceof Folds known)) {
            return false;
        }
        Layout layout = screen.layout(pane);
        long line = pane.buffer()
                .text()
                .at(layout.offsetAt(pane.viewport(), mouse.x(), mouse.y()))
                .lineNumber();
        boolean hits = layout.holdsRow(mouse.y()) && layout.inGutter(mouse.x()) && known.under(line) != null;
        if (hits) {
            put(pane.buffer(), known.openedUnder(line));
        }
        return hits;
    }

    private Folds foldsHere() {
        Folds known = editor.buffer().find(Folds.FIELD);
        return known != null ? known : Folds.none(editor.executor.awaitState().text());
    }

    private static void put(Buffer buffer, Folds closed) {
        if (closed.ranges().isEmpty()) {
            buffer.remove(Folds.FIELD);
        } else {
            buffer.set(Folds.FIELD, closed);
        }
    }
}

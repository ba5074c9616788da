package dev.raze.editor.folding;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.State;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.core.Overlay;
import dev.raze.editor.text.SlidingReader;
import dev.raze.editor.text.Text;
import dev.raze.editor.ui.DecorationProvider;
import dev.raze.editor.ui.Screen;
import dev.raze.editor.ui.ShownPane;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.view.Role;
import dev.raze.editor.view.ShownLines;
import dev.raze.editor.workspace.Buffer;
import dev.raze.editor.workspace.BufferChange;
import dev.raze.editor.workspace.BufferListener;
import dev.raze.editor.workspace.Preview;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** The commands that fold, and the folds of each buffer. A fold opens when a cursor lands in it. */
public final class FoldFeature implements Feature, BufferListener, DecorationProvider {
    /** The most text whose blocks are looked for at once. */
    private static final int MOST_MEGABYTES = 32;

    private static final long MOST_BYTES = (long) MOST_MEGABYTES << 20;
    private static final long FIRST_REACH = 1 << 18;

    private final Editor editor;
    private final Screen screen;
    private final Map<Buffer, Folds> folds = new HashMap<>();

    public FoldFeature(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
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
                    steps ? moved : openedAt(moved, text, change.after().selections()));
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
            put(shown.buffer(), openedAt(known, shown.buffer().text(), shown.pane().selections));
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
        Folds known = folds.get(buffer);
        Overlay overlay = editor.overlays.top();
        Preview preview = known == null || overlay == null || buffer != editor.buffer() ? null : overlay.preview();
        if (known != null && preview != null && preview.marked() == null) {
            return openedAt(known, preview.text(), preview.selections());
        }
        return known == null ? ShownLines.ALL : known;
    }

    private void fold() {
        State state = editor.executor.awaitState();
        Folds known = foldsHere();
        List<Fold> more = new ArrayList<>();
        for (Selection selection : state.selections().all()) {
            Text cursor = state.text().at(selection.head());
            boolean isFolded = known.under(cursor.lineNumber()) != null;
            Fold block = more.stream().anyMatch(fold -> fold.hides(cursor.lineNumber()))
                    ? null
                    : blockAt(state, cursor, isFolded);
            if (block != null) {
                more.add(block);
            }
        }
        if (more.isEmpty()) {
            throw new Failure("there is no block to fold here");
        }
        close(known.with(more));
    }

    /** Looks ever further around the cursor, so that a small block in a huge text is found at once. */
    private @Nullable Fold blockAt(State state, Text cursor, boolean isFolded) {
        long line = cursor.lineNumber();
        for (long reach = FIRST_REACH; ; reach = Math.min(reach * 16, MOST_BYTES)) {
            long from = Math.max(0, cursor.offset() - reach);
            long to = Math.min(cursor.length(), cursor.offset() + reach);
            NavigableMap<Long, Fold> blocks = find(state, from, to);
            // An opening brace on a line of its own belongs to the line above it.
            Fold own = isFolded ? null : blocks.getOrDefault(line, bracedBelow(cursor, blocks));
            for (Fold outer : blocks.headMap(line, false).descendingMap().values()) {
                own = own == null && holds(outer, cursor) ? outer : own;
            }
            if (own != null || to - from == cursor.length() || reach == MOST_BYTES) {
                return own;
            }
        }
    }

    private static @Nullable Fold bracedBelow(Text cursor, Map<Long, Fold> blocks) {
        Fold below = blocks.get(cursor.lineNumber() + 1);
        return below != null && startsWith(cursor.atLine(below.header()), "{") && !startsWith(cursor, "{}[]()")
                ? below
                : null;
    }

    /** The line of a block's closing bracket counts as part of it. */
    private static boolean holds(Fold block, Text cursor) {
        return block.hides(cursor.lineNumber())
                || (block.last() + 1 == cursor.lineNumber() && startsWith(cursor, ")]}"));
    }

    private static boolean startsWith(Text line, String anyOf) {
        SlidingReader reader = new SlidingReader(line);
        return anyOf.indexOf(reader.at(reader.indentEnd(line))) >= 0;
    }

    private void foldAll() {
        State state = editor.executor.awaitState();
        if (state.text().length() > MOST_BYTES) {
            throw new Failure("fold-all takes texts of up to " + MOST_MEGABYTES + " MB; fold works on any");
        }
        List<Fold> blocks = List.copyOf(find(state, 0, state.text().length()).values());
        if (blocks.isEmpty()) {
            throw new Failure("there is no block to fold");
        }
        close(Folds.EMPTY.with(blocks));
    }

    private NavigableMap<Long, Fold> find(State state, long from, long to) {
        return editor.jobs.await(
                "Folding",
                progress -> FoldFinder.find(
                        state.conventions().syntax().exact(state.text(), progress),
                        from,
                        to,
                        state.conventions().tabWidth(),
                        progress));
    }

    /** Cursors in the lines that are now hidden go to the end of the line above those. */
    private void close(Folds closed) {
        Text text = editor.buffer().text();
        editor.executor.select(editor.pane().selections.each(selection -> {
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

    /** Opens the fold under each cursor's line, or else the one that it would have closed from there. */
    private boolean unfoldAtCursors() {
        Folds before = foldsHere();
        Folds after = before;
        for (Selection selection : editor.pane().selections.all()) {
            Text cursor = editor.buffer().text().at(selection.head());
            Fold fold = foldBeside(before, cursor);
            after = fold == null ? after : after.without(closed -> closed.header() == fold.header());
        }
        put(editor.buffer(), after);
        return after != before;
    }

    private static @Nullable Fold foldBeside(Folds closed, Text cursor) {
        long line = cursor.lineNumber();
        Fold below = closed.under(line + 1);
        Fold above = line == 0 ? null : closed.under(closed.atOrBefore(line - 1));
        if (closed.under(line) != null) {
            return closed.under(line);
        }
        return above != null && holds(above, cursor)
                ? above
                : below != null && startsWith(cursor.atLine(line + 1), "{") ? below : null;
    }

    private static Folds openedAt(Folds closed, Text text, Selections selections) {
        Folds opened = closed;
        for (Selection selection : selections.all()) {
            long line = text.at(selection.head()).lineNumber();
            opened = opened.shows(line) ? opened : opened.without(fold -> fold.hides(line));
        }
        return opened;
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

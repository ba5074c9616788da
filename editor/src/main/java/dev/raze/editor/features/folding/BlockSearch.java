package dev.raze.editor.features.folding;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Chooses the blocks that one command folds. It widens what it reads around a cursor until it finds one. */
final class BlockSearch {
    private static final int MOST_MEGABYTES = 32;
    private static final long MOST_BYTES = (long) MOST_MEGABYTES << 20;
    private static final long FIRST_REACH = 1 << 17;

    private final State state;
    private final Progress progress;
    private final Syntax syntax;

    /** The blocks between two offsets, by their headers. */
    private NavigableMap<Long, Fold> blocks = new TreeMap<>();

    private long from;
    private long to = -1;

    BlockSearch(State state, Progress progress) {
        this.state = state;
        this.progress = progress;
        syntax = state.text().length() <= MOST_BYTES
                ? state.conventions().syntax().exact(state.text(), progress)
                : state.syntax(progress);
    }

    List<Fold> all() {
        if (state.text().length() > MOST_BYTES) {
            throw new Failure("fold-all takes texts of up to " + MOST_MEGABYTES + " MB; fold works in any");
        }
        read(0, MOST_BYTES);
        return List.copyOf(blocks.values());
    }

    /** For each cursor, the innermost block that starts on its line or holds it, and is not closed yet. */
    List<Fold> atCursors(Folds closed) {
        List<Fold> found = new ArrayList<>();
        for (Selection selection : state.selections().all()) {
            Text cursor = state.text().at(selection.head());
            Fold block = null;
            long furthest = suggestsBlock(cursor) ? MOST_BYTES : FIRST_REACH;
            for (long reach = FIRST_REACH; block == null && reach <= furthest; reach *= 4) {
                read(cursor.offset(), reach);
                block = at(cursor, closed);
                if (block == null && reach == FIRST_REACH && closed.under(cursor.lineNumber()) == null) {
                    block = LongBlock.under(cursor, state, progress);
                }
            }
            if (block != null) {
                found.add(block);
            }
        }
        return found;
    }

    /** Whether to read far. Most lines of a large text, such as a log, are in no block, and show no sign of one. */
    private boolean suggestsBlock(Text cursor) {
        SlidingReader reader = new SlidingReader(cursor);
        return syntax.language().is("markdown")
                || reader.indentEnd(cursor) > cursor.lineStart()
                || " \t".indexOf(reader.at(cursor.nextLineStart())) >= 0
                || Syntax.closerOf(reader.at(cursor.lineEnd() - 1)) >= 0
                || Syntax.isCloser(reader.at(cursor.lineStart()));
    }

    private @Nullable Fold at(Text cursor, Folds closed) {
        Fold own = blocks.getOrDefault(cursor.lineNumber(), blocks.get(cursor.lineNumber() + 1));
        if (own != null && own.startsAt(cursor) && closed.under(own.header()) == null) {
            return own;
        }
        for (Fold outer :
                blocks.headMap(cursor.lineNumber(), false).descendingMap().values()) {
            if (outer.holds(cursor) && closed.under(outer.header()) == null) {
                return outer;
            }
        }
        return null;
    }

    private void read(long offset, long reach) {
        long length = state.text().length();
        if (Math.max(0, offset - reach / 2) < from || Math.min(length, offset + reach / 2) > to) {
            from = Math.max(0, offset - reach);
            to = Math.min(length, offset + reach);
            blocks = FoldFinder.find(syntax, from, to, state.conventions().tabWidth(), progress);
        }
    }
}

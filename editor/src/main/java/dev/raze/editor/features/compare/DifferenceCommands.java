package dev.raze.editor.features.compare;

import dev.raze.editor.display.view.Layout;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.diff.Alignment;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.keys.Keymap;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.raz.Dir;
import java.util.BitSet;
import java.util.List;

/** Goes from one difference to the next on the focused side, and copies them across. */
final class DifferenceCommands {
    /** About as many columns of a pane show no text. */
    private static final int GUTTER = 7;

    private final Editor editor;
    private final Screen screen;
    private final ComparedSide side;

    DifferenceCommands(Editor editor, Screen screen, ComparedSide side) {
        this.editor = editor;
        this.screen = screen;
        this.side = side;
    }

    /** Says what differs, and goes to the first difference unless the cursor has been put somewhere. */
    void introduce() {
        Alignment alignment = side.alignment();
        String besides = String.join(" and ", side.comparison.otherDifferences());
        if (alignment.size() == 0) {
            editor.messages.info(besides.isEmpty() ? "The texts are the same" : "Only the " + besides + " differ");
            return;
        }
        if (editor.pane().selections().primary().head() == 0) {
            show(alignment.hunk(0));
        }
        if (alignment.isCoarse()) {
            editor.messages.info("The texts differ so much that a part of them is shown as one difference");
        } else if (!besides.isEmpty()) {
            editor.messages.info("The " + besides + " differ too");
        } else {
            Keymap keys = editor.preferences.keymap();
            editor.messages.info(keys.keyOrName("next-change") + " next difference, " + keys.keyOrName("copy-to-left")
                    + " " + keys.keyOrName("copy-to-right") + " copy it across, " + keys.keyOrName("next-pane")
                    + " other side");
        }
    }

    /** After the last comes the first. */
    void goTo(Dir dir) {
        side.comparison.awaitAligned();
        Alignment alignment = side.alignment();
        if (alignment.size() == 0) {
            throw new Failure("no line differs");
        }
        long line = side.cursorLine();
        int index = alignment.countThrough(line);
        if (dir == Dir.LEFT) {
            index -= index > 0 && holds(alignment.hunk(index - 1), line) ? 2 : 1;
        }
        index = Math.floorMod(index, alignment.size());
        show(alignment.hunk(index));
        editor.messages.info("Difference " + (index + 1) + " of " + alignment.size());
    }

    /** Copies the differences that the cursors and selections touch. */
    void copy(boolean toLeft) {
        ComparedSide target = toLeft ? side.comparison.left : side.comparison.right;
        State state = editor.executor.awaitState(target.buffer);
        side.comparison.awaitAligned();
        Alignment alignment = target.alignment();
        List<Hunk> hunks = chosen().stream().mapToObj(alignment::hunk).toList();
        if (hunks.isEmpty()) {
            throw new Failure("there is no difference at the cursor");
        }
        Change change = editor.jobs.await(
                "Copying",
                progress -> alignment.taking(hunks, state.conventions().ending(), progress));
        editor.executor.endTyping();
        editor.executor.commit(target.buffer, Block.of(), state.apply(change));
        if (target != side) {
            Keymap keys = editor.preferences.keymap();
            editor.messages.info("Copied to " + target.buffer.shortName() + "; " + keys.keyOrName("next-pane")
                    + " goes there to save or undo");
        }
    }

    private BitSet chosen() {
        Alignment alignment = side.alignment();
        BitSet indexes = new BitSet();
        for (Selection selection : editor.pane().selections().all()) {
            long first = side.lineOf(selection.from());
            long last = side.lineOf(Math.max(selection.from(), selection.to() - 1));
            int start = alignment.countThrough(first);
            indexes.set(
                    start > 0 && holds(alignment.hunk(start - 1), first) ? start - 1 : start,
                    alignment.countThrough(last));
        }
        return indexes;
    }

    /** A hunk that has no line on this side belongs to the line under its filler. */
    private static boolean holds(Hunk hunk, long line) {
        return line >= hunk.from() && line < Math.max(hunk.to(), hunk.from() + 1);
    }

    /** Where the first line of a hunk stops being like its counterpart. */
    private long firstDifference(Hunk hunk) {
        Text line = side.buffer.text().atLine(hunk.from());
        if (hunk.mark() != Hunk.Mark.CHANGED) {
            return line.offset();
        }
        Text other = side.other().buffer.text().atLine(hunk.newFrom());
        long limit = Math.min(line.line().length(), other.line().length());
        long same = line.slice(line.offset(), line.lineEnd())
                .commonPrefix(other.slice(other.offset(), other.lineEnd()), limit);
        return line.at(line.offset() + same).snapped().offset();
    }

    /** A hunk that is not wholly in view comes to the top. */
    private void show(Hunk hunk) {
        Text text = side.buffer.text();
        long start = Alignment.startOf(text, hunk.from());
        Pane pane = editor.pane();
        Layout layout = screen.layout(pane);
        long first = firstDifference(hunk);
        boolean isFarRight = layout.columnInRow(first) > screen.areaOf(pane).width() - GUTTER;
        editor.executor.select(Selections.at(isFarRight ? first : start));
        List<Selection> rows = layout.visibleRanges(pane.viewport());
        if (rows.isEmpty()
                || rows.get(0).from() > start
                || rows.get(rows.size() - 1).to() < Alignment.startOf(text, hunk.to())) {
            pane.scrollTo(layout.scroll(new Viewport(start, 0), -Stretch.Equal.CONTEXT, 0));
        }
        // The cursor may be under more filler than the pane has rows.
        pane.setFollowing(hunk.from() < hunk.to() || hunk.newTo() - hunk.newFrom() < layout.height() / 2);
    }
}

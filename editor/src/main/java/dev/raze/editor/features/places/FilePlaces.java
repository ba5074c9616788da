package dev.raze.editor.features.places;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list's places in one file. While the file has a buffer they are anchored in it, and follow its edits. */
final class FilePlaces {
    /** Each range's value is the index of its locator. */
    private final BufferField<RangeSet<Integer>> anchors = BufferField.<RangeSet<Integer>>optional()
            .mappedBy((ranges, change) -> ranges.map(change.delta(), FilePlaces::follow));

    /** Where the places are while the file has no buffer. */
    private final List<Locator> locators = new ArrayList<>();

    /** For each locator, the index of its range. No edit changes their order. */
    private int[] ranks = new int[0];

    private @Nullable Buffer buffer;

    /** Gives its index. All are added before the first anchoring. */
    int add(Locator locator) {
        locators.add(locator);
        return locators.size() - 1;
    }

    @Nullable
    Buffer buffer() {
        return buffer;
    }

    @Nullable
    Path file() {
        return buffer != null ? buffer.path() : locators.get(0).file();
    }

    /** Where a place is now. */
    Locator locator(int index) {
        if (buffer == null) {
            return locators.get(index);
        }
        RangeSet.Range<Integer> range = buffer.get(anchors).get(ranks[index]);
        return Locator.in(buffer, range.from(), range.to());
    }

    /** Does nothing if they are anchored already. */
    void anchorIn(Buffer opened) {
        if (buffer != null) {
            return;
        }
        Text text = opened.text();
        LineChanges unsaved = locators.get(0).buffer() == opened
                ? LineChanges.NONE
                : LineChanges.between(opened.document().history().saved().text(), text);
        List<RangeSet.Range<Integer>> ranges = new ArrayList<>();
        LineRelocator relocator = new LineRelocator(text);
        for (Locator locator : locators) {
            long line = relocator.lineOf(locator, unsaved.lineNow(locator.line()));
            text = text.atLine(line);
            Selection range = locator.on(text, line);
            ranges.add(new RangeSet.Range<>(range.from(), range.to(), ranges.size()));
        }
        RangeSet<Integer> set = RangeSet.of(ranges);
        ranks = new int[ranges.size()];
        int rank = 0;
        for (RangeSet.Range<Integer> range : set.all()) {
            ranks[range.value()] = rank++;
        }
        buffer = opened;
        opened.set(anchors, set);
        keepIfSaved();
    }

    /** Notes where the places are in the file, for when its buffer has gone. */
    void keepIfSaved() {
        if (buffer != null && !buffer.document().isModified()) {
            Text text = buffer.text();
            for (RangeSet.Range<Integer> range : buffer.get(anchors).all()) {
                text = text.at(range.from());
                locators.set(range.value(), Locator.of(buffer.path(), null, text, range.from(), range.to()));
            }
        }
    }

    /** Takes an edit that was made to the file. A buffer's edits are followed anyway. */
    void followOnDisk(Change change) {
        if (buffer == null) {
            LineRelocator relocator = new LineRelocator(change.before());
            locators.replaceAll(old -> {
                Selection then = old.on(change.before(), relocator.lineOf(old, old.line()));
                RangeSet.Range<Integer> now = follow(new RangeSet.Range<>(then.from(), then.to(), 0), change.delta());
                return Locator.of(old.file(), null, change.after(), now.from(), now.to());
            });
        }
    }

    void unanchor() {
        if (buffer != null) {
            Path file = buffer.path();
            locators.replaceAll(old -> new Locator(file, null, old.line(), old.column(), old.length(), old.seen()));
            buffer.remove(anchors);
            buffer = null;
        }
    }

    /** A place stays with its text when something is typed before it, and at the start of what replaces it. */
    private static RangeSet.Range<Integer> follow(RangeSet.Range<Integer> range, Delta delta) {
        int part = BinarySearch.first(delta.size(), index -> delta.to(index) > range.from());
        boolean isReplaced = part < delta.size() && delta.from(part) <= range.from();
        long from = isReplaced ? delta.newFrom(part) : delta.mapAfter(range.from());
        return new RangeSet.Range<>(from, Math.max(from, delta.mapBefore(range.to())), range.value());
    }
}

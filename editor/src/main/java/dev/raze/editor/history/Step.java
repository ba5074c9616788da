package dev.raze.editor.history;

import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Past;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.change.Version;
import dev.raze.editor.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A stored version: the patches to it and back, still as bytes. Only the text on disk is known at first, so the
 * patches that lead away from it are not known until all are read.
 *
 * @param parent its parent's number in the file, or -1 for the root
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are only read, and steps are never compared.
record Step(int parent, long time, byte[] forward, byte[] backward, byte[] selections) {
    /** Of more selections only the primary is stored. */
    private static final int MOST_SELECTIONS = 1000;

    /** About how many bytes a version takes. */
    static long size(Version version) {
        Delta delta = version.delta();
        int selections = stored(version.selectionsBefore()).size()
                + stored(version.selectionsAfter()).size();
        return 20 + 16L * delta.size() + 6L * selections + delta.insertedBytes() + delta.removedBytes();
    }

    /** Writes a version whose parent came so many versions before it; 0 makes it the root. */
    static void write(OutputStream out, Version version, int distance) throws IOException {
        Wire.write(out, distance, version.time());
        if (distance > 0) {
            Text before = version.requireParent().text();
            Wire.writeSized(out, sized -> Patch.PLAIN.write(sized, version.delta(), version.text()));
            Wire.writeSized(
                    out, sized -> Patch.PLAIN.write(sized, version.delta().inverse(), before));
            Wire.writeSized(out, sized -> {
                write(sized, stored(version.selectionsBefore()));
                write(sized, stored(version.selectionsAfter()));
            });
        }
    }

    static Step read(InputStream in, int number) throws IOException {
        int distance = (int) Wire.read(in, number);
        long time = Wire.read(in);
        Damaged.unless(distance > 0 || number == 0);
        return distance == 0
                ? new Step(-1, time, new byte[0], new byte[0], new byte[0])
                : new Step(number - distance, time, Wire.readSized(in), Wire.readSized(in), Wire.readSized(in));
    }

    /** The edit that made this version, given its parent's text. */
    Change from(Text parentText) throws IOException {
        return Patch.PLAIN.read(new ByteArrayInputStream(forward), parentText);
    }

    /** The edit that made this version, given its own text. */
    Change to(Text ownText) throws IOException {
        return Patch.PLAIN.read(new ByteArrayInputStream(backward), ownText).inverse();
    }

    void addTo(Past.Builder past, Change change) throws IOException {
        InputStream in = new ByteArrayInputStream(selections);
        past.add(parent, change, read(in, change.before()), read(in, change.after()), time);
    }

    private static Selections stored(Selections selections) {
        return selections.size() <= MOST_SELECTIONS ? selections : Selections.of(selections.primary());
    }

    private static void write(OutputStream out, Selections selections) throws IOException {
        Wire.write(out, selections.size(), selections.primaryIndex());
        for (Selection selection : selections.all()) {
            Wire.write(out, selection.anchor(), selection.head());
        }
    }

    private static Selections read(InputStream in, Text text) throws IOException {
        long count = Wire.read(in, MOST_SELECTIONS);
        int primary = (int) Wire.read(in, count - 1);
        List<Selection> all = new ArrayList<>();
        while (all.size() < count) {
            all.add(Selection.of(Wire.read(in, text.length()), Wire.read(in, text.length())));
        }
        return Selections.of(all, primary);
    }
}

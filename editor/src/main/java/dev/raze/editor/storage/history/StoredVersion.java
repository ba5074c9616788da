package dev.raze.editor.storage.history;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.PastVersions;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.Patch;
import dev.raze.editor.storage.state.Varints;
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
record StoredVersion(int parent, long time, byte[] forward, byte[] backward, byte[] selections) {
    /** Of more selections only the primary is stored. */
    private static final int MOST_SELECTIONS = 1000;

    /** About how many bytes a version takes. */
    static long size(Version version) {
        Delta delta = version.delta();
        int selections = stored(version.selectionsBefore()).size()
                + stored(version.selectionsAfter()).size();
        return 20 + 16L * delta.size() + 6L * selections + delta.insertedBytes() + delta.removedBytes();
    }

    /** Writes a version whose parent came {@code distance} versions before it; 0 makes it the root. */
    static void write(OutputStream out, Version version, int distance) throws IOException {
        Varints.write(out, distance, version.time());
        if (distance > 0) {
            Text before = version.requireParent().text();
            Varints.writeSized(out, sized -> Patch.PLAIN.write(sized, version.delta(), version.text()));
            Varints.writeSized(
                    out, sized -> Patch.PLAIN.write(sized, version.delta().inverse(), before));
            Varints.writeSized(out, sized -> {
                write(sized, stored(version.selectionsBefore()));
                write(sized, stored(version.selectionsAfter()));
            });
        }
    }

    static StoredVersion read(InputStream in, int number) throws IOException {
        int distance = (int) Varints.read(in, number);
        long time = Varints.read(in);
        CorruptData.unless(distance > 0 || number == 0);
        return distance == 0
                ? new StoredVersion(-1, time, new byte[0], new byte[0], new byte[0])
                : new StoredVersion(
                        number - distance, time, Varints.readSized(in), Varints.readSized(in), Varints.readSized(in));
    }

    /** The edit that made this version, given its parent's text. */
    Change from(Text parentText) throws IOException {
        return Patch.PLAIN.read(new ByteArrayInputStream(forward), parentText);
    }

    /** The edit that made this version, given its own text. */
    Change to(Text ownText) throws IOException {
        return Patch.PLAIN.read(new ByteArrayInputStream(backward), ownText).inverse();
    }

    void addTo(PastVersions.Builder past, Change change) throws IOException {
        InputStream in = new ByteArrayInputStream(selections);
        past.add(parent, change, read(in, change.before()), read(in, change.after()), time);
    }

    private static Selections stored(Selections selections) {
        return selections.size() <= MOST_SELECTIONS ? selections : Selections.of(selections.primary());
    }

    private static void write(OutputStream out, Selections selections) throws IOException {
        Varints.write(out, selections.size(), selections.primaryIndex());
        for (Selection selection : selections.all()) {
            Varints.write(out, selection.anchor(), selection.head());
        }
    }

    private static Selections read(InputStream in, Text text) throws IOException {
        long count = Varints.read(in, MOST_SELECTIONS);
        int primary = (int) Varints.read(in, count - 1);
        List<Selection> all = new ArrayList<>();
        while (all.size() < count) {
            all.add(Selection.of(Varints.read(in, text.length()), Varints.read(in, text.length())));
        }
        return Selections.of(all, primary);
    }
}

package dev.raze.editor.storage.history;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.PastVersions;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.BatchReader;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.storage.state.StoredFormat;
import dev.raze.editor.storage.state.Varints;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A history file as it was read: all its whole batches, up to the first that is not. */
final class StoredTree {
    static final int VERSION = 1;
    static final int SAVED_POINT = 2;
    static final int ON_DISK = 3;
    static final int ENCODING = 4;

    private final List<StoredVersion> steps = new ArrayList<>();
    private final List<Integer> savedPoints = new ArrayList<>();
    private final List<Anchor> anchors = new ArrayList<>();
    private int version;
    private boolean whole;
    private @Nullable String fault;

    /** Says that the version with this number was on disk, where the cursor was in it, and any chosen encoding. */
    record Anchor(
            int number,
            Fingerprint text,
            long cursor,
            @Nullable Encoding chosen) {}

    private StoredTree() {}

    static StoredTree read(Path path) throws IOException {
        StoredTree tree = new StoredTree();
        try (FileChannel channel = FileChannel.open(path)) {
            BatchReader in = new BatchReader(channel, StoredFormat.HISTORY);
            tree.version = in.version();
            while (in.next()) {
                tree.readBatch(in);
            }
            tree.whole = true;
        } catch (EOFException torn) {
            // An editor died while appending.
        } catch (CorruptData corrupt) {
            tree.fault = corrupt.getMessage();
        }
        // The first batch is complete before the file has its name, so no crash explains its absence.
        if (tree.anchors.isEmpty() && tree.fault == null) {
            tree.fault = "damaged";
        }
        return tree;
    }

    /** Whether more can be appended to it. */
    boolean isWhole() {
        return whole;
    }

    @Nullable
    String fault() {
        return fault;
    }

    /** The version of the file's format. */
    int version() {
        return version;
    }

    List<Anchor> newestAnchorsFirst() {
        List<Anchor> reversed = new ArrayList<>(anchors);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Works out every version from the one whose text is known: up to the root, and from there down. */
    PastVersions rebuildVersions(Anchor anchor, Text text) throws IOException {
        Deque<Change> descent = new ArrayDeque<>();
        BitSet onDescent = new BitSet();
        Text root = text;
        for (int number = anchor.number; number > 0; number = steps.get(number).parent()) {
            Change change = steps.get(number).to(root);
            descent.push(change);
            onDescent.set(number);
            root = change.before();
        }
        PastVersions.Builder past =
                new PastVersions.Builder(anchor.number, root, steps.get(0).time());
        for (int number = 1; number < steps.size(); number++) {
            StoredVersion step = steps.get(number);
            step.addTo(past, onDescent.get(number) ? descent.pop() : step.from(past.text(step.parent())));
        }
        return past.build(savedPoints);
    }

    /** The versions of a text that was stored in a wrong encoding, as they read in the right one. */
    PastVersions correctVersions(Anchor anchor, Decoded misread, Decoded right) throws IOException {
        return new EncodingCorrection(misread.encoding(), right.encoding())
                .apply(rebuildVersions(anchor, misread.text()), anchor.number, right.text())
                .build(savedPoints);
    }

    /** A batch ends with its anchor. */
    private void readBatch(BatchReader in) throws IOException {
        List<StoredVersion> moreSteps = new ArrayList<>();
        List<Integer> morePoints = new ArrayList<>();
        Encoding chosen = null;
        long kind;
        while ((kind = Varints.read(in)) != ON_DISK) {
            int count = steps.size() + moreSteps.size();
            if (kind == VERSION) {
                moreSteps.add(StoredVersion.read(in, count));
            } else if (kind == ENCODING) {
                chosen = Encoding.namedOrNull(Varints.readString(in));
            } else {
                CorruptData.unless(kind == SAVED_POINT);
                morePoints.add((int) Varints.read(in, count - 1));
            }
        }
        int number = (int) Varints.read(in, steps.size() + moreSteps.size() - 1);
        Fingerprint text = Fingerprint.read(in);
        anchors.add(new Anchor(number, text, Varints.read(in, text.length()), chosen));
        steps.addAll(moreSteps);
        savedPoints.addAll(morePoints);
        savedPoints.add(number);
    }
}

package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.diff.PatchWriter;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.storage.disk.Encoding;

/** The unified diff of a change, in the bytes on disk. Its time is linear, and its memory does not grow with the file. */
final class DiskDiff {
    /** The ends of an edit that adds or removes this many bytes guide the diff, which helps among repeated lines. */
    private static final int LARGE_EDIT = 128;

    private DiskDiff() {}

    /** It renames the file if the two names differ. */
    static Text of(DiffName name, DiffName newName, Change change, Encoding before, Encoding after, Progress progress) {
        Side old = new Side(change.before(), before, progress);
        Side fresh = new Side(change.after(), after, progress);
        TextBuilder out = new TextBuilder();
        if (!name.equals(newName)) {
            out.append(name.renameHeader(newName));
            if (old.bytes.sameBytes(fresh.bytes)) {
                return out.build();
            }
        }
        out.append("--- " + name.under("a") + "\n+++ " + newName.under("b") + "\n");
        PatchWriter patch = new PatchWriter(old.bytes, fresh.bytes, out, progress);
        Delta delta = change.delta();
        for (int first = 0, last = 0; last < delta.size(); last++) {
            if (last + 1 < delta.size() && delta.from(last + 1) == delta.to(last)) {
                continue;
            }
            long growth = (delta.newTo(last) - delta.newFrom(first)) - (delta.to(last) - delta.from(first));
            if (Math.abs(growth) >= LARGE_EDIT) {
                patch.compareUpTo(old.onDisk(delta.from(first)), fresh.onDisk(delta.newFrom(first)));
                patch.compareUpTo(old.onDisk(delta.to(last)), fresh.onDisk(delta.newTo(last)));
            }
            first = last + 1;
        }
        patch.finish();
        return out.build();
    }

    /** One version of the file. */
    private static final class Side {
        private final Text text;
        private final Text bytes;
        private final Encoding withoutBom;
        private long offset;
        private long diskOffset;

        Side(Text text, Encoding encoding, Progress progress) {
            this.text = text;
            this.bytes = encoding.encode(text, progress);
            this.withoutBom = new Encoding(encoding.charset(), false);
            this.diskOffset = encoding.encode(Text.EMPTY, progress).length();
        }

        /** Takes offsets in order. With shift states it may be a little out, which only makes for a longer diff. */
        long onDisk(long next) {
            diskOffset +=
                    withoutBom.encode(text.slice(offset, next), Progress.NONE).length();
            offset = next;
            return Math.min(diskOffset, bytes.length());
        }
    }
}

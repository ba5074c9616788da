package dev.raze.editor.storage.state;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Chunk;
import dev.raze.editor.engine.text.SharedRanges;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change as bytes, for the journal and the store alike. Each part says how much to keep and to remove, and then what
 * to insert, in pieces. A piece is either bytes or a range of a base text that the reader has too.
 */
public final class Patch {
    /** Patches that hold all their bytes themselves. */
    public static final Patch PLAIN = new Patch(Text.EMPTY);

    /** Shorter insertions are not looked for in the base. */
    private static final int SOUGHT = 4096;

    /** With more parts, writing the text anew takes less time and memory than editing it. */
    private static final int EDITED_PARTS = 20_000;

    private static final long LONGEST = 1L << 60;

    private final Text base;
    private volatile @Nullable SharedRanges sharedRanges;

    /** Takes what a part inserts, in order. */
    public interface Pieces {
        void bytes(byte[] bytes);

        void ofBase(long from, long to);
    }

    /** Takes a whole new text, in order. */
    public interface Parts extends Pieces {
        /** A range of the text before. */
        void kept(long from, long to);
    }

    public Patch(Text base) {
        this.base = base;
    }

    public void write(OutputStream out, Delta delta, Text after) throws IOException {
        Varints.write(out, delta.size());
        for (int part = 0; part < delta.size(); part++) {
            long from = delta.newFrom(part);
            long to = delta.newTo(part);
            long kept = delta.from(part) - (part == 0 ? 0 : delta.to(part - 1));
            Varints.write(out, kept, delta.to(part) - delta.from(part), to - from);
            long done = from;
            for (SharedRanges.Shared shared : inBase(after, from, to)) {
                writeBytes(out, after, done, from + shared.offset());
                Varints.write(out, 2 * shared.length() + 1, shared.origin());
                done = from + shared.offset() + shared.length();
            }
            writeBytes(out, after, done, to);
        }
    }

    public Change read(InputStream in, Text before) throws IOException {
        long parts = Varints.read(in, Integer.MAX_VALUE);
        Delta.Builder delta = new Delta.Builder();
        TextBuilder anew = parts > EDITED_PARTS ? new TextBuilder(before.length()) : null;
        Text edited = before;
        long end = 0;
        for (long part = 0; part < parts; part++) {
            long from = end + Varints.read(in, before.length() - end);
            long to = from + Varints.read(in, before.length() - from);
            long length = Varints.read(in, LONGEST);
            if (anew != null) {
                readPieces(in, length, anew.append(before, end, from));
            } else {
                Text inserted = length == 0
                        ? Text.EMPTY
                        : readPieces(in, length, new TextBuilder(length)).build();
                edited = edited.replace(from + delta.shift(), to + delta.shift(), inserted);
            }
            delta.add(from, to, length);
            end = to;
        }
        Text after = anew == null
                ? edited
                : anew.append(before, end, before.length()).build();
        return new Change(before, after, delta.build());
    }

    /** Reads a patch for a caller that has neither the text before nor the base, but knows their lengths. */
    public static void scan(InputStream in, long beforeLength, long baseLength, Parts parts) throws IOException {
        long end = 0;
        for (long left = Varints.read(in, Integer.MAX_VALUE); left > 0; left--) {
            long from = end + Varints.read(in, beforeLength - end);
            parts.kept(end, from);
            end = from + Varints.read(in, beforeLength - from);
            readPieces(in, Varints.read(in, LONGEST), baseLength, parts);
        }
        parts.kept(end, beforeLength);
    }

    private List<SharedRanges.Shared> inBase(Text text, long from, long to) {
        if (to - from < SOUGHT || base.length() < SOUGHT) {
            return List.of();
        }
        SharedRanges known = sharedRanges;
        if (known == null) {
            known = new SharedRanges(base);
            sharedRanges = known;
        }
        return known.in(text.slice(from, to));
    }

    private static void writeBytes(OutputStream out, Text text, long from, long to) throws IOException {
        if (from < to) {
            Varints.write(out, 2 * (to - from));
            for (Chunk chunk : text.chunks(from, to)) {
                out.write(chunk.bytes(), chunk.from(), chunk.length());
            }
        }
    }

    private TextBuilder readPieces(InputStream in, long length, TextBuilder text) throws IOException {
        readPieces(in, length, base.length(), new Pieces() {
            @Override
            public void bytes(byte[] bytes) {
                text.append(bytes);
            }

            @Override
            public void ofBase(long from, long to) {
                text.append(base, from, to);
            }
        });
        return text;
    }

    private static void readPieces(InputStream in, long length, long baseLength, Pieces pieces) throws IOException {
        for (long missing = length; missing > 0; ) {
            long tag = Varints.read(in, 2 * missing + 1);
            long size = tag / 2;
            if (tag % 2 == 1) {
                long origin = Varints.read(in, baseLength - size);
                pieces.ofBase(origin, origin + size);
            } else {
                for (long left = size; left > 0; left -= BatchWriter.FRAME_BYTES) {
                    pieces.bytes(Varints.readBytes(in, (int) Math.min(left, BatchWriter.FRAME_BYTES)));
                }
            }
            missing -= size;
        }
    }
}

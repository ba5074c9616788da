package dev.raze.editor.engine.change;

import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers any number of small edits, in order, into one change. It streams the edits and the text between them into
 * one new piece of text. When there are very many, neighbours also share a part of the delta, which keeps that small;
 * but never across an end of a selection, so those map exactly. For one thread.
 */
public final class EditBatcher {
    /** About this many edits get a part of the delta each, and at most about as many shared parts follow. */
    public static final int EXACT_PARTS = 1 << 14;

    /** Up to this many strings are spliced in one by one, which copies none of the text between them. */
    private static final int SEPARATE_EDITS = 512;

    private final SlidingReader reader;
    private final Selections selections;
    private int exactParts;
    private final long maxSharedPart;
    private final List<Piece> separate = new ArrayList<>();
    private final TextBuilder stream;
    private final Delta.Builder parts = new Delta.Builder();
    private int streamedParts;
    private long streamFrom;

    /** The open part of the delta: its range in the old text, and its start in the stream. */
    private long partFrom;

    private long partTo;
    private long partInStream;
    /** The open part takes further edits that end before this offset. */
    private long openUntil = -1;

    private record Piece(long from, long to, Text inserted) {}

    /** For edits anywhere in the reader's text. */
    public EditBatcher(SlidingReader reader, Selections selections) {
        this(reader, selections, reader.length, 1, new TextBuilder());
    }

    /** For one of the batchers that divide a scope of {@code scopeBytes} between them, to be {@link #join}ed. */
    public EditBatcher(SlidingReader reader, Selections selections, long scopeBytes, int batchers) {
        this(reader, selections, scopeBytes, batchers, new TextBuilder(scopeBytes));
    }

    private EditBatcher(
            SlidingReader reader, Selections selections, long scopeBytes, int batchers, TextBuilder stream) {
        this.reader = reader;
        this.selections = selections;
        this.exactParts = EXACT_PARTS / batchers;
        this.maxSharedPart = sharedPartSpan(scopeBytes);
        this.stream = stream;
    }

    /** How many bytes a shared part may span, for edits all over this many. */
    public static long sharedPartSpan(long scopeBytes) {
        return Math.max(256, scopeBytes / EXACT_PARTS);
    }

    /** Gives every edit a part of its own, however many there are. */
    public void keepApart() {
        exactParts = Integer.MAX_VALUE;
    }

    public void replace(long from, long to, String inserted) {
        if (from == to && inserted.isEmpty()) {
            return;
        }
        if (streamedParts == 0 && separate.size() < SEPARATE_EDITS) {
            Text text = Text.of(inserted);
            separate.add(new Piece(from, to, text));
            parts.add(from, to, text.length());
        } else {
            replace(from, to).append(inserted);
        }
    }

    /** Replaces a range by whatever the caller appends to the result before the next edit. */
    public TextBuilder replace(long from, long to) {
        long partLength = stream.length() - partInStream;
        if (streamedParts == 0) {
            streamFrom = from;
        } else {
            reader.copy(partTo, from, stream);
        }
        if (to >= openUntil) {
            if (streamedParts > 0) {
                parts.add(partFrom, partTo, partLength);
            }
            partFrom = from;
            partInStream = stream.length();
            openUntil =
                    ++streamedParts < exactParts ? -1 : Math.min(from + maxSharedPart, selections.nextBoundary(from));
        }
        partTo = to;
        return stream;
    }

    /** As {@link #replace(long, long)}, but an edit that touches the one before becomes one with it. */
    public TextBuilder replaceJoining(long from, long to) {
        if (streamedParts == 0 || from > partTo) {
            return replace(from, to);
        }
        partTo = to;
        return stream;
    }

    /** Ends the batch. */
    public Change build() {
        return join(reader.text, List.of(this));
    }

    /** Ends several batches, whose edits follow each other in one text, as one change. */
    public static Change join(Text text, List<EditBatcher> batchers) {
        Delta.Builder delta = new Delta.Builder();
        Change.Builder spliced = Change.on(text);
        for (EditBatcher batcher : batchers) {
            batcher.addTo(delta, spliced);
        }
        return new Change(text, spliced.build().after(), delta.build());
    }

    private void addTo(Delta.Builder delta, Change.Builder spliced) {
        for (Piece piece : separate) {
            spliced.replace(piece.from, piece.to, piece.inserted);
        }
        if (streamedParts > 0) {
            parts.add(partFrom, partTo, stream.length() - partInStream);
            spliced.replace(streamFrom, partTo, stream.build());
        }
        Delta own = parts.build();
        for (int part = 0; part < own.size(); part++) {
            delta.add(own.from(part), own.to(part), own.newTo(part) - own.newFrom(part));
        }
    }
}

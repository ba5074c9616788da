package dev.raze.editor.storage.edits;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.Fingerprint;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes of a file. It keeps the lines that they touch, and only a fingerprint of the rest. Another encoding counts as
 * one more change, after those of the lines.
 *
 * @param base the text that the edits were made for
 */
public record FilePatch(
        Path path, Fingerprint base, Encoding encoding, Encoding newEncoding, Text excerpts, List<LineEdit> edits)
        implements EditStep {
    public int size() {
        return edits.size() + (changesEncoding() ? 1 : 0);
    }

    public boolean changesEncoding() {
        return !encoding.equals(newEncoding);
    }

    public Text removed(LineEdit edit) {
        return excerpts.slice(edit.removedAt(), edit.addedAt());
    }

    public Text added(LineEdit edit) {
        return excerpts.slice(edit.addedAt(), edit.belowAt());
    }

    /** Leaves out the changes with these indexes. */
    public FilePatch without(BitSet rejected) {
        List<LineEdit> kept = IntStream.range(0, edits.size())
                .filter(index -> !rejected.get(index))
                .mapToObj(edits::get)
                .toList();
        return new FilePatch(path, base, encoding, rejected.get(edits.size()) ? encoding : newEncoding, excerpts, kept);
    }

    /** Null unless the text is the base. */
    public @Nullable Change applyTo(Text text) {
        if (!base.matches(text)) {
            return null;
        }
        Change.Builder change = Change.on(text);
        for (LineEdit edit : edits) {
            change.replace(edit.offset(), edit.offset() + edit.addedAt() - edit.removedAt(), added(edit));
        }
        return change.build();
    }

    /** Null unless the text is what this patch makes of the base. */
    public @Nullable Change takeBackFrom(Text text) {
        Change.Builder builder = Change.on(text);
        long shift = 0;
        for (LineEdit edit : edits) {
            Text added = added(edit);
            Text removed = removed(edit);
            long from = edit.offset() + shift;
            long to = from + added.length();
            if (to > text.length() || !text.slice(from, to).sameBytes(added)) {
                return null;
            }
            builder.replace(from, to, removed);
            shift += added.length() - removed.length();
        }
        Change change = builder.build();
        return base.matches(change.after()) ? change : null;
    }
}

package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a journal needs to know of a buffer at one moment. */
public record BufferSnapshot(@Nullable Path file, Document document, EncodingChoice encodings, OnDisk onDisk) {
    /** What has become of the file since it was read or saved. */
    public enum OnDisk {
        SAME,
        CHANGED,
        /** Deleted, or there never was one. */
        GONE
    }

    /** The text that the journal's changes start from. */
    Text base() {
        return file == null ? Text.EMPTY : history().saved().text();
    }

    History history() {
        return document.history();
    }

    /** Whether the text exists only in the buffer. */
    boolean isOnlyCopy() {
        return document.isModified()
                || (onDisk == OnDisk.GONE && document.text().length() > 0);
    }

    /** Whether one journal can lead from this to a later snapshot. The saved text may have grown, as a log's does. */
    boolean hasBaseOf(BufferSnapshot later) {
        return Objects.equals(file, later.file)
                && encodings.equals(later.encodings)
                && (file == null
                        || history().saved().id() == later.history().saved().id());
    }

    /** What a file has gained at its end does not count, since the file holds it. */
    boolean hasTextOf(BufferSnapshot later) {
        return history().current().id() == later.history().current().id() && unsavedLength() == later.unsavedLength();
    }

    /** The edit that leads to a later snapshot. */
    Delta deltaTo(BufferSnapshot later) {
        Version current = history().current();
        Version grown =
                later.history().grown() > history().grown() ? later.history().find(current.id()) : null;
        Delta edits = later.history().deltaFrom(grown != null ? grown : current);
        long end = document.text().length();
        long appended = later.document.text().length() - end - edits.growth();
        return appended == 0 ? edits : Delta.of(end, end, appended).then(edits);
    }

    private long unsavedLength() {
        return document.text().length() - base().length();
    }
}

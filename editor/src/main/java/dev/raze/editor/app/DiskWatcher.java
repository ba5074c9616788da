package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.change.Version;
import dev.raze.editor.command.Position;
import dev.raze.editor.diff.TextDiff;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.FileStamp;
import dev.raze.editor.file.LoadedFile;
import dev.raze.editor.file.Loader;
import dev.raze.editor.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Notices when another program changes an open file. It asks once a second, which unlike the system's notifications
 * works through links and on network file systems.
 */
final class DiskWatcher {
    private static final long PERIOD_NANOS = 1_000_000_000;

    private final Editor editor;
    private long lastLook = System.nanoTime();

    /** A file as it is now, and the edit that leads there from a buffer's saved text. */
    private record Reading(LoadedFile file, Change change) {
        static Reading of(Path path, @Nullable Encoding encoding, Text known, Progress progress) {
            LoadedFile file = Loader.load(path, encoding, progress);
            return new Reading(file, TextDiff.between(known, file.text(), progress));
        }
    }

    DiskWatcher(Editor editor) {
        this.editor = editor;
    }

    long millisToWait() {
        return 1 + TimeUnit.NANOSECONDS.toMillis(Math.max(0, lastLook + PERIOD_NANOS - System.nanoTime()));
    }

    void lookIfDue() {
        if (System.nanoTime() - lastLook >= PERIOD_NANOS) {
            lastLook = System.nanoTime();
            editor.guarded(this::look);
        }
    }

    void look() {
        for (Buffer buffer : editor.workspace.buffers()) {
            BackingFile source = buffer.source;
            if (source != null && source.transfer == null && buffer.loading == null) {
                look(buffer, source, FileStamp.of(source.path));
            }
        }
    }

    /** Reads a buffer's file again, as an edit that can be undone. */
    static void reload(Editor editor, Buffer buffer) {
        reload(editor, buffer, buffer.knownEncoding());
    }

    static void reload(Editor editor, Buffer buffer, @Nullable Encoding forced) {
        editor.opening.finish(buffer);
        editor.jobs.finishWriting();
        BackingFile source = buffer.source;
        if (source == null) {
            throw new Failure(buffer.name + " has no file to read");
        }
        Text known = buffer.text();
        follow(
                editor,
                buffer,
                editor.jobs.await(
                        "Reading " + buffer.name, progress -> Reading.of(source.path, forced, known, progress)));
        buffer.encodingIsChosen = forced != null;
    }

    private void look(Buffer buffer, BackingFile source, FileStamp now) {
        if (source.isGone() && now.equals(source.stamp)) {
            // It was only out of reach, as when its folder is renamed and back.
            source.rival = null;
            editor.events.post(() -> editor.say(buffer.name + " is back on disk"));
        }
        if (now.equals(source.stamp) || now.equals(source.unreadable) || (source.isGone() && !now.exists())) {
            return;
        }
        // Once the user has been told, a change waits until the buffer is back at its saved text.
        if (source.rival != null && !source.isGone() && now.exists() && !isFree(buffer)) {
            return;
        }
        if (!now.exists()) {
            source.rival = now;
            editor.events.post(() -> editor.complain(buffer.name + " is no longer on disk; saving puts it back"));
        } else if (Files.isRegularFile(source.path)) {
            Version saved = buffer.document().history().saved();
            Encoding known = buffer.knownEncoding();
            source.transfer = editor.jobs.start(
                    Job.Kind.QUIET,
                    "Reading",
                    progress -> Reading.of(source.path, known, saved.text(), progress),
                    job -> compare(buffer, source, saved, now, job));
        }
    }

    private boolean isFree(Buffer buffer) {
        BackingFile source = Objects.requireNonNull(buffer.source);
        return !buffer.document().isModified()
                && buffer.encoding.equals(source.encoding)
                && !editor.recording.isOn(buffer)
                && (editor.overlay() == null || editor.buffer() != buffer);
    }

    private void compare(Buffer buffer, BackingFile source, Version saved, FileStamp seen, Job<Reading> job) {
        if (source.transfer != job) {
            return;
        }
        source.transfer = null;
        if (!editor.workspace.holds(buffer)
                || buffer.source != source
                || buffer.document().history().saved().id() != saved.id()) {
            return;
        }
        try {
            Reading reading = job.result();
            if (reading.change.delta().isEmpty() && reading.file.encoding().equals(source.encoding)) {
                source.agreeWith(reading.file.stamp(), source.encoding);
            } else if (isFree(buffer)) {
                follow(editor, buffer, reading);
            } else {
                source.rival = seen;
                editor.complain(buffer.name + " has changed on disk"
                        + (buffer.isModified() ? "; saving will ask which version to keep" : ""));
            }
        } catch (Failure failure) {
            source.rival = seen;
            source.unreadable = seen;
            editor.complain(buffer.name + " has changed on disk and cannot be read: " + failure.getMessage());
        }
    }

    private static void follow(Editor editor, Buffer buffer, Reading reading) {
        Document before = buffer.document().atTime(System.currentTimeMillis());
        Document after = before.apply(reading.change, keptSelections(before, reading.change));
        buffer.adopt(reading.file);
        editor.editing.update(buffer, after.markSaved(after.history().current()));
        editor.safekeeping.saved(buffer);
        editor.say("Read " + buffer.name + " again from disk");
    }

    /** A cursor in the part that changed keeps its line and column. */
    private static Selections keptSelections(Document document, Change change) {
        Delta delta = change.delta();
        long head = document.text().offset();
        if (delta.isEmpty() || head < delta.from(0) || head > delta.to(0)) {
            return document.selections().map(delta);
        }
        Position place = Position.of(document.text(), head, 1);
        return Selections.at(place.within(change.after()).offsetIn(change.after(), 1));
    }
}

package dev.raze.editor.files;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Version;
import dev.raze.editor.core.Editor;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.FileStamp;
import dev.raze.editor.save.Saver;
import dev.raze.editor.task.Job;
import dev.raze.editor.workspace.BackingFile;
import dev.raze.editor.workspace.Buffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * Notices when another program changes an open file. It asks once a second, which unlike the system's notifications
 * works through links and on network file systems.
 */
public final class DiskWatcher {
    static final long PERIOD_MILLIS = 1000;

    private final Editor editor;
    private final BufferReloader reloader;

    /** A file on a hung mount stays in here, and so is asked about only once. */
    private final Set<BackingFile> polling = new HashSet<>();

    private record PollResult(FileStamp stamp, boolean isRegular, boolean isReadOnly) {
        static PollResult of(Path path) {
            return new PollResult(FileStamp.of(path), Files.isRegularFile(path), Saver.isReadOnly(path));
        }
    }

    public DiskWatcher(Editor editor, BufferReloader reloader) {
        this.editor = editor;
        this.reloader = reloader;
    }

    /** Asks about every open file, on other threads. */
    public void poll() {
        for (Buffer buffer : editor.workspace.buffers()) {
            BackingFile file = buffer.file;
            if (file != null && file.ioJob == null && buffer.loading == null && polling.add(file)) {
                FileStamp known = file.stamp;
                editor.jobs.start(Job.Kind.QUIET, "Polling", progress -> PollResult.of(file.path), job -> {
                    polling.remove(file);
                    // An answer from before a save or a reload says nothing about the file now.
                    if (editor.workspace.holds(buffer)
                            && buffer.file == file
                            && file.ioJob == null
                            && known.equals(file.stamp)) {
                        polled(buffer, file, job.result());
                    }
                });
            }
        }
    }

    private void polled(Buffer buffer, BackingFile file, PollResult result) {
        FileStamp now = result.stamp;
        file.isReadOnly = result.isReadOnly;
        if (file.isGone() && now.equals(file.stamp)) {
            // It was only out of reach, as when its folder is renamed and back.
            file.conflictingStamp = null;
            editor.messages.info(buffer.name + " is back on disk");
        }
        if (now.equals(file.stamp) || now.equals(file.unreadable) || (file.isGone() && !now.exists())) {
            return;
        }
        // Once the user has been told, a change waits until the buffer is back at its saved text.
        if (file.conflictingStamp != null && !file.isGone() && now.exists() && !canReloadUnasked(buffer)) {
            return;
        }
        if (!now.exists()) {
            file.conflictingStamp = now;
            editor.messages.error(buffer.name + " is no longer on disk; saving puts it back");
        } else if (result.isRegular) {
            Version saved = buffer.document().history().saved();
            Encoding known = buffer.knownEncoding();
            file.ioJob = editor.jobs.start(
                    Job.Kind.QUIET,
                    "Reading",
                    progress -> FileReading.of(file.path, known, saved.text(), progress),
                    job -> compare(buffer, file, saved, now, job));
        }
    }

    private boolean canReloadUnasked(Buffer buffer) {
        BackingFile file = Objects.requireNonNull(buffer.file);
        return !buffer.document().isModified()
                && buffer.encoding.equals(file.encoding)
                && !buffer.isRecorded
                && (editor.overlays.top() == null || editor.buffer() != buffer);
    }

    private void compare(Buffer buffer, BackingFile file, Version saved, FileStamp seen, Job<FileReading> job) {
        if (file.ioJob != job) {
            return;
        }
        file.ioJob = null;
        if (!editor.workspace.holds(buffer)
                || buffer.file != file
                || buffer.document().history().saved().id() != saved.id()) {
            return;
        }
        try {
            FileReading reading = job.result();
            if (reading.change().delta().isEmpty() && reading.file().encoding().equals(file.encoding)) {
                file.markInSync(reading.file().stamp(), file.encoding);
            } else if (canReloadUnasked(buffer)) {
                reloader.apply(buffer, reading);
            } else {
                file.conflictingStamp = seen;
                editor.messages.error(buffer.name + " has changed on disk"
                        + (buffer.isModified() ? "; saving will ask which version to keep" : ""));
            }
        } catch (Failure failure) {
            file.conflictingStamp = seen;
            file.unreadable = seen;
            editor.messages.error(buffer.name + " has changed on disk and cannot be read: " + failure.getMessage());
        }
    }
}

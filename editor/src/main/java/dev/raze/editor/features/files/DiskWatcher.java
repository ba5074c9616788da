package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileGrowth;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.HeldFile;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.task.LatestJob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Notices when another program changes an open file. It asks once a second, which unlike the system's notifications
 * works through links and on network file systems.
 */
public final class DiskWatcher implements BufferListener {
    static final long PERIOD_MILLIS = 1000;

    /** Only the last log of this size is kept for undo, or a week of rotations would fill the temporary folder. */
    private static final long LARGE_LOG = 8 << 20;

    private final Editor editor;
    private final BufferReloader reloader;
    private final BufferAppender appender;

    /** One question or reading at a time, so a file on a hung mount is asked about only once. */
    private final BufferField<LatestJob> checks;

    private final BufferField<HeldFile> held;

    /** @param grewElsewhere whether the known file has lost its name, and has gained bytes that are not read yet */
    private record PollResult(FileStamp stamp, boolean isRegular, boolean isReadOnly, boolean grewElsewhere) {
        static PollResult of(Path path, FileStamp known, HeldFile held) {
            held.hold(path, known);
            FileStamp now = FileStamp.of(path);
            boolean grewElsewhere = !now.isSameFile(known) && held.sizeOf(known) > known.size();
            return new PollResult(now, Files.isRegularFile(path), Saver.isReadOnly(path), grewElsewhere);
        }
    }

    public DiskWatcher(Editor editor, BufferReloader reloader) {
        this.editor = editor;
        this.reloader = reloader;
        this.appender = new BufferAppender(editor);
        checks = BufferField.of(buffer -> editor.jobs.latest("Reading")).disposedBy(LatestJob::cancel);
        held = BufferField.of(buffer -> new HeldFile()).disposedBy(file -> inBackground(file::release));
    }

    @Override
    public void opened(Buffer buffer) {
        hold(buffer);
    }

    @Override
    public void saved(Buffer buffer) {
        hold(buffer);
    }

    /** Lets go of every file, as the editor ends. */
    void stop() {
        editor.workspace.buffers().forEach(buffer -> buffer.remove(held));
    }

    private void hold(Buffer buffer) {
        BackingFile file = buffer.file();
        if (file != null) {
            HeldFile holder = buffer.get(held);
            FileStamp known = file.stamp();
            inBackground(() -> holder.hold(file.path, known));
        }
    }

    private void inBackground(Runnable work) {
        editor.jobs.start(
                Job.Kind.QUIET,
                "Watching",
                progress -> {
                    work.run();
                    return true;
                },
                Job::result);
    }

    /** Asks about every open file, on other threads. */
    public void poll() {
        editor.workspace.buffers().forEach(this::poll);
    }

    /** Asks about one buffer's file, if it has one. */
    public void poll(Buffer buffer) {
        BackingFile file = buffer.file();
        if (file != null && buffer.loading() == null && !buffer.get(checks).isPending()) {
            FileStamp known = file.stamp();
            HeldFile holder = buffer.get(held);
            read(buffer, file, known, progress -> PollResult.of(file.path, known, holder), result -> {
                if (result.grewElsewhere && appender.canAppend(buffer)) {
                    readRotated(buffer, file, result);
                } else {
                    polled(buffer, file, result);
                }
            });
        }
    }

    /** The last lines of a rotated file come before anything of the new one. */
    private void readRotated(Buffer buffer, BackingFile file, PollResult result) {
        LoadedFile known = BufferAppender.lastRead(buffer, file);
        HeldFile holder = buffer.get(held);
        this.<@Nullable FileGrowth>read(
                buffer, file, result.stamp, progress -> holder.growthSince(known, progress), growth -> {
                    if (growth != null) {
                        appender.append(buffer, file, growth);
                    }
                    polled(buffer, file, result);
                });
    }

    private void polled(Buffer buffer, BackingFile file, PollResult result) {
        FileStamp now = result.stamp;
        file.setReadOnly(result.isReadOnly);
        if (file.isGone() && now.equals(file.stamp())) {
            // It was only out of reach, as when its folder is renamed and back.
            file.setConflict(null);
            editor.messages.info(buffer.name() + " is back on disk");
        }
        if (now.equals(file.stamp()) || now.equals(file.unreadable()) || (file.isGone() && !now.exists())) {
            return;
        }
        // Once the user has been told, a change waits until the buffer is back at its saved text, or the file may be.
        boolean mayBeBack = !now.equals(file.conflictingStamp())
                && (now.size() == file.stamp().size() || file.container() != null);
        if (file.conflictingStamp() != null
                && !file.isGone()
                && now.exists()
                && !canReloadUnasked(buffer)
                && !mayBeBack) {
            return;
        }
        // Until a rotated log's successor has a line, its writer may still be at the old one.
        if (Following.isOn(buffer) && now.size() == 0 && file.stamp().size() > 0 && !now.isSameFile(file.stamp())) {
            file.setConflict(file.isGone() ? null : file.conflictingStamp());
            return;
        }
        if (!now.exists()) {
            file.setConflict(now);
            editor.messages.error(buffer.name() + " is no longer on disk; saving puts it back");
        } else if (result.isRegular && now.size() > file.stamp().size() && BufferAppender.mayHaveGrown(buffer, file)) {
            readGrowth(buffer, file, now);
        } else if (result.isRegular) {
            readWhole(buffer, file, now);
        }
    }

    /** While the buffer can take no append, nothing is read, and a later poll finds the file still longer. */
    private void readGrowth(Buffer buffer, BackingFile file, FileStamp seen) {
        if (!appender.canAppend(buffer)) {
            return;
        }
        LoadedFile known = BufferAppender.lastRead(buffer, file);
        this.<@Nullable FileGrowth>read(
                buffer, file, seen, progress -> FileGrowth.since(known, file.path, progress), growth -> {
                    if (growth == null) {
                        readWhole(buffer, file, seen);
                    } else {
                        appender.append(buffer, file, growth);
                    }
                });
    }

    private void readWhole(Buffer buffer, BackingFile file, FileStamp seen) {
        Text saved = buffer.document().history().saved().text();
        Encoding known = buffer.knownEncoding();
        SizeLimit limit = buffer.settings().inputLimit();
        read(
                buffer,
                file,
                seen,
                progress -> {
                    // Or a log that has outgrown the temporary folder would fill it at each poll.
                    if (seen.size() > LARGE_LOG && !SizeLimit.hasRoomFor(seen.size())) {
                        throw new Failure("there is too little temporary space");
                    }
                    return FileReading.of(file.path, known, saved, limit, progress);
                },
                reading -> compare(buffer, file, seen, reading));
    }

    /** Reads on another thread. An answer from before or during a save or a reload says nothing about the file now. */
    private <T extends @Nullable Object> void read(
            Buffer buffer, BackingFile file, FileStamp seen, Function<Progress, T> reading, Consumer<T> then) {
        FileStamp known = file.stamp();
        Consumer<Runnable> ifCurrent = step -> {
            if (buffer.file() == file && known.equals(file.stamp()) && !editor.jobs.isWriting()) {
                step.run();
            }
        };
        buffer.get(checks)
                .start(
                        reading,
                        result -> ifCurrent.accept(() -> then.accept(result)),
                        failure -> ifCurrent.accept(() -> unreadable(buffer, file, seen, failure)));
    }

    private void unreadable(Buffer buffer, BackingFile file, FileStamp seen, Failure failure) {
        file.markUnreadable(seen);
        editor.messages.error(buffer.name() + " has changed on disk and cannot be read: " + failure.getMessage());
    }

    private boolean canReloadUnasked(Buffer buffer) {
        BackingFile file = Objects.requireNonNull(buffer.file());
        return !buffer.document().isModified()
                && buffer.encoding().equals(file.encoding())
                && editor.executor.admits(buffer, Origin.RELOAD);
    }

    /** A followed file has been rotated, truncated or made. */
    private void startAgain(Buffer buffer, FileReading reading) {
        long oldLength = buffer.text().length();
        if (oldLength > LARGE_LOG) {
            editor.executor.update(buffer, buffer.document().withoutHistory());
        }
        reloader.apply(buffer, Origin.RELOAD, reading);
        if (oldLength > 0) {
            editor.messages.info(buffer.name() + " has started again; undo brings the old text back");
        } else {
            editor.messages.info("Following " + buffer.name());
        }
    }

    private void compare(Buffer buffer, BackingFile file, FileStamp seen, FileReading reading) {
        if (reading.change().delta().isEmpty() && reading.file().encoding().equals(file.encoding())) {
            if (file.conflictingStamp() != null) {
                editor.messages.info(buffer.name() + " is as it was again");
            }
            file.markInSync(reading.file());
            hold(buffer);
        } else if (canReloadUnasked(buffer) && Following.isOn(buffer)) {
            startAgain(buffer, reading);
        } else if (canReloadUnasked(buffer)) {
            reloader.apply(buffer, Origin.RELOAD, reading);
        } else {
            file.setConflict(seen);
            editor.messages.error(buffer.name() + " has changed on disk"
                    + (buffer.isModified() ? "; saving will ask which version to keep" : ""));
        }
    }
}

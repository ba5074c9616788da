package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.SerialExecutor;
import dev.raze.editor.storage.state.StateFolder;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The folder of journals: those that live editors write, and those that dead ones have left. All but {@link #open},
 * {@link #renewLocks} and {@link #keepLater} use the disk, so they are not for the editor's thread.
 */
public final class JournalFolder {
    static final String DECLINED = ".declined";

    private static final Duration DECLINED_LIFE = Duration.ofDays(7);

    /** A file is locked just after it is made, so one this young may have a live writer. */
    private static final Duration SETTLING = Duration.ofMinutes(1);

    private final StateFolder state;
    private final PrivateFolder folder;
    private final JournalLimits limits;
    private final SerialExecutor executor;

    /**
     * What other editors have of one file.
     *
     * @param openElsewhere whether a live one has it open too
     * @param recoveries what dead ones have left and nobody has declined, newest first
     */
    public record Findings(boolean openElsewhere, List<Recovery> recoveries) {}

    /**
     * What is waiting that nobody has declined, by the journals' headers alone.
     *
     * @param unnamed how many buffers had no file
     * @param missing the files that are no longer there to be opened
     * @param present the others
     */
    public record Summary(int unnamed, List<Path> missing, List<Path> present) {}

    private interface Reading<T> {
        @Nullable
        T read(JournalReplay replay) throws IOException;
    }

    public JournalFolder(StateFolder state) {
        this(state, JournalLimits.STANDARD);
    }

    JournalFolder(StateFolder state, JournalLimits limits) {
        this.state = state;
        this.limits = limits;
        folder = state.subfolder("recovery");
        executor = state.newExecutor();
    }

    /** Begins to protect a buffer. */
    public Journal open(BufferSnapshot snapshot) {
        return new Journal(state, folder, limits, snapshot);
    }

    /** Call it every few seconds. */
    public void renewLocks() {
        executor.run(JournalLock::renewAll);
    }

    /** Finds the journals of a file, and those of a file that was renamed to it. */
    public Findings search(Path file, Decoded onDisk, Progress progress) {
        String key = JournalLock.keyOf(file);
        boolean openElsewhere = false;
        List<Recovery> recoveries = new ArrayList<>();
        for (PrivateFolder.Entry entry : list()) {
            boolean named = entry.path().getFileName().toString().startsWith(key);
            if (isInUse(entry)) {
                openElsewhere |= named && !JournalLock.isOwn(folder, entry.path());
            } else if (!entry.is(DECLINED)) {
                Recovery found = read(
                        entry,
                        progress,
                        replay -> named || replay.header().wasRenamedTo(onDisk.text()) ? replay.finish(onDisk) : null);
                if (found != null && hasWork(found, onDisk)) {
                    recoveries.add(found);
                }
            }
        }
        return new Findings(openElsewhere, recoveries);
    }

    /** All the work that is waiting, declined or not, newest first. */
    public List<Recovery> all(Progress progress) {
        return collect(progress, header -> true);
    }

    /** What is waiting of buffers that had no file, declined or not, newest first. */
    public List<Recovery> unnamed(Progress progress) {
        return collect(progress, header -> header.file() == null);
    }

    public Summary summary() {
        int unnamed = 0;
        List<Path> missing = new ArrayList<>();
        List<Path> present = new ArrayList<>();
        for (PrivateFolder.Entry entry : list()) {
            JournalHeader header =
                    entry.is(DECLINED) || isInUse(entry) ? null : read(entry, Progress.NONE, JournalReplay::header);
            Path file = header == null ? null : header.file();
            if (file != null) {
                (Files.exists(file) ? present : missing).add(file);
            } else if (header != null) {
                unnamed++;
            }
        }
        return new Summary(unnamed, missing, present);
    }

    /** The same work against the text that a buffer has of the file. If its journal has gone, it stays as it is. */
    public Recovery against(Recovery recovery, Decoded onDisk, Progress progress) {
        try (FileChannel channel = FileChannel.open(recovery.journal())) {
            Recovery again = new JournalReplay(channel, recovery.journal(), recovery.time(), progress).finish(onDisk);
            return again.base() == Recovery.Base.LOST ? recovery : again;
        } catch (IOException gone) {
            return recovery;
        }
    }

    /** Stops offering some work, and keeps it for a week. The file's time is now, and its name says when it was written. */
    public void decline(Recovery recovery) {
        try {
            if (!recovery.wasDeclined()) {
                Files.setLastModifiedTime(recovery.journal(), FileTime.from(Instant.now()));
                PrivateFolder.rename(recovery.journal(), "." + recovery.time() + DECLINED);
            }
        } catch (NoSuchFileException answeredElsewhere) {
            // Another editor has recovered or declined it.
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Keeps a text for a week, as if it had been declined. */
    public void keep(BufferSnapshot snapshot, long time, Progress progress) {
        try {
            JournalFile.create(folder, snapshot, true, progress).lock.releaseAs("." + time + DECLINED);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Like {@link #keep}, in the background. */
    public void keepLater(BufferSnapshot snapshot, long time) {
        executor.run(() -> keep(snapshot, time, Progress.NONE));
    }

    public void delete(Recovery recovery) {
        try {
            Files.deleteIfExists(recovery.journal());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private List<Recovery> collect(Progress progress, Predicate<JournalHeader> wanted) {
        List<Recovery> recoveries = new ArrayList<>();
        Reading<Recovery> reading = replay -> {
            if (!wanted.test(replay.header())) {
                return null;
            }
            Decoded onDisk = load(replay.header(), progress);
            Recovery found = replay.finish(onDisk);
            return hasWork(found, onDisk) ? found : null;
        };
        for (PrivateFolder.Entry entry : list()) {
            Recovery found = isInUse(entry) ? null : read(entry, progress, reading);
            if (found != null) {
                recoveries.add(found);
            }
        }
        recoveries.sort(Comparator.comparingLong(Recovery::time).reversed());
        return recoveries;
    }

    /** Deletes a journal that holds nothing more than its file does. */
    private boolean hasWork(Recovery found, @Nullable Decoded onDisk) {
        Text text = found.text();
        boolean needless = found.base() == Recovery.Base.IN_FILE
                ? text.sameBytes(found.change().before())
                : (onDisk != null && text.sameBytes(onDisk.text()))
                        || (text.length() == 0 && found.change().before().length() == 0);
        if (needless) {
            delete(found);
        }
        return !needless;
    }

    private static @Nullable Decoded load(JournalHeader header, Progress progress) {
        Path file = header.file();
        if (file == null || !Files.isRegularFile(file)) {
            return null;
        }
        try {
            LoadedFile loaded =
                    Loader.openDecompressing(file, null, SizeLimit.STANDARD).finish(progress);
            return new Decoded(loaded.text(), loaded.encoding());
        } catch (Failure unreadable) {
            return null;
        }
    }

    /** Null if the journal holds nothing that can be read. */
    private <T> @Nullable T read(PrivateFolder.Entry entry, Progress progress, Reading<T> reading) {
        try {
            try (FileChannel channel = FileChannel.open(entry.path())) {
                return reading.read(new JournalReplay(channel, entry.path(), timeOf(entry), progress));
            } catch (EOFException unwritten) {
                if (entry.size() == 0) {
                    Files.deleteIfExists(entry.path());
                } else {
                    setAside(entry, "cut short");
                }
            } catch (CorruptData corrupt) {
                setAside(entry, String.valueOf(corrupt.getMessage()));
            }
        } catch (NoSuchFileException gone) {
            // Another editor has dealt with it.
        } catch (IOException e) {
            state.notices().failed(e);
        }
        return null;
    }

    private void setAside(PrivateFolder.Entry entry, String why) throws IOException {
        if (entry.is(JournalLock.JOURNAL)) {
            state.notices()
                    .setAside("a recovery journal", why, PrivateFolder.rename(entry.path(), PrivateFolder.ASIDE));
        }
    }

    /** The journals, without those that are due to be removed. */
    private List<PrivateFolder.Entry> list() {
        List<PrivateFolder.Entry> journals = new ArrayList<>();
        try {
            for (PrivateFolder.Entry entry : folder.list("")) {
                boolean expired = entry.is(PrivateFolder.NEW)
                        ? entry.isOlderThan(SETTLING) && !isInUse(entry)
                        : entry.is(DECLINED) && entry.isOlderThan(DECLINED_LIFE);
                if (expired) {
                    Files.deleteIfExists(entry.path());
                } else if (entry.is(JournalLock.JOURNAL) || entry.is(PrivateFolder.ASIDE) || entry.is(DECLINED)) {
                    journals.add(entry);
                }
            }
        } catch (IOException e) {
            state.notices().failed(e);
        }
        return journals;
    }

    private static boolean isInUse(PrivateFolder.Entry entry) {
        try {
            return JournalLock.isInUse(entry.path());
        } catch (IOException unreadable) {
            // Reading it will fail too, and say why.
            return false;
        }
    }

    private static long timeOf(PrivateFolder.Entry entry) {
        String[] parts = entry.path().getFileName().toString().split("\\.", -1);
        return parts.length == 3 && parts[1].matches("\\d{1,18}")
                ? Long.parseLong(parts[1])
                : entry.modified().toMillis();
    }

    private Failure failure(IOException cause) {
        return new Failure("cannot write in " + folder.folder() + ": " + IoErrors.of(cause));
    }
}

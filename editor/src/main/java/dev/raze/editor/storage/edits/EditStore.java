package dev.raze.editor.storage.edits;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.state.BatchReader;
import dev.raze.editor.storage.state.BatchWriter;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.StoredFormat;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The past edits of one project, in the state folder. Several editors may use it at once. */
public final class EditStore {
    static final String LOG = ".log";
    static final int MOST_EDITS = 100;

    private static final String STEPS = ".steps";
    private static final Duration LONGEST = Duration.ofDays(90);
    private static final long MOST_BYTES = 1L << 30;

    private final PrivateFolder store;
    private final Path project;

    public EditStore(Path stateFolder, Path project) {
        this.store = new PrivateFolder(stateFolder.resolve("edits"));
        this.project = project;
    }

    /** Returns once the steps are on the disk, with none of them in effect. */
    public EditLog add(String title, long time, List<EditStep> steps, Progress progress) throws IOException {
        List<String> ids = ids();
        long number = ids.isEmpty() ? 1 : Long.parseLong(ids.get(0).split("-", -1)[1]) + 1;
        String id = String.format(
                Locale.ROOT,
                "%s-%09d-%08x",
                PrivateFolder.keyOf(project),
                number,
                ThreadLocalRandom.current().nextInt());
        FileChannel file = store.create(pathOf(id, STEPS));
        try {
            lock(file);
            BatchWriter out = new BatchWriter(file, StoredFormat.EDIT_STEPS, progress);
            StepFormat format = new StepFormat(project);
            for (EditStep step : steps) {
                format.write(out, step);
            }
            out.commit();
            int files = (int) steps.stream().map(EditStep::path).distinct().count();
            StoredEdit edit =
                    new StoredEdit(id, title, time, files, steps.size(), StoredEdit.Stage.CUT_SHORT, new BitSet());
            return new EditLog(store, edit, file);
        } catch (IOException | RuntimeException e) {
            file.close();
            remove(id);
            throw e;
        }
    }

    /** For taking an edit back, or making it again. Read its steps first: closing a file gives up its lock. */
    public EditLog reopen(String id) throws IOException {
        FileChannel file = FileChannel.open(pathOf(id, STEPS), StandardOpenOption.WRITE);
        try {
            if (!lock(file)) {
                throw new Failure("another raze is at work on that edit");
            }
            return new EditLog(store, read(id), file);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Newest first. */
    public List<String> ids() throws IOException {
        return idsByUse().stream().sorted(Comparator.reverseOrder()).toList();
    }

    /** The one that was last made or taken back comes first. */
    public List<String> idsByUse() throws IOException {
        return store.list(PrivateFolder.keyOf(project)).stream()
                .filter(entry -> entry.is(LOG))
                .map(EditStore::idOf)
                .filter(id -> id.matches("\\w+-\\d{9}-\\w+"))
                .toList();
    }

    public StoredEdit read(String id) throws IOException {
        return EditLog.read(id, pathOf(id, LOG));
    }

    public List<EditStep> steps(StoredEdit edit, Progress progress) throws IOException {
        try (FileChannel file = FileChannel.open(pathOf(edit.id(), STEPS))) {
            BatchReader in = new BatchReader(file, StoredFormat.EDIT_STEPS);
            CorruptData.unless(in.next());
            StepFormat format = new StepFormat(project);
            List<EditStep> steps = new ArrayList<>();
            while (steps.size() < edit.size()) {
                progress.report(steps.size(), edit.size());
                steps.add(format.read(in));
            }
            return steps;
        } catch (EOFException cutShort) {
            throw new CorruptData();
        }
    }

    /** Whether an editor is making the edit now, or taking it back. */
    public boolean isInUse(String id) throws IOException {
        try (FileChannel file = FileChannel.open(pathOf(id, STEPS), StandardOpenOption.WRITE)) {
            return !lock(file);
        }
    }

    public void remove(String id) throws IOException {
        Files.deleteIfExists(pathOf(id, LOG));
        for (PrivateFolder.Entry entry : store.list(id)) {
            Files.deleteIfExists(entry.path());
        }
    }

    /** Removes the oldest edits, of any project, that are past the limits. This project's last edit always stays. */
    public void trim() throws IOException {
        List<String> own = ids();
        Set<String> unwanted = new HashSet<>(own.subList(Math.min(MOST_EDITS, own.size()), own.size()));
        Set<String> seen = new HashSet<>();
        long bytes = 0;
        for (PrivateFolder.Entry entry : store.list("")) {
            bytes += entry.size();
            boolean isLastUse = seen.add(idOf(entry));
            if (bytes > MOST_BYTES || (isLastUse && entry.isOlderThan(LONGEST))) {
                unwanted.add(idOf(entry));
            }
        }
        own.stream().findFirst().ifPresent(unwanted::remove);
        for (String id : unwanted) {
            remove(id);
        }
    }

    /** False if another holds the lock. A file system that has no locks holds nobody back. */
    private static boolean lock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        } catch (IOException unsupported) {
            return true;
        }
    }

    private static String idOf(PrivateFolder.Entry entry) {
        return String.valueOf(entry.path().getFileName()).replaceFirst("(?<=.)\\..*", "");
    }

    private Path pathOf(String id, String kind) {
        return store.folder().resolve(id + kind);
    }
}

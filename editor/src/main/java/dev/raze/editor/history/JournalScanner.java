package dev.raze.editor.history;

import dev.raze.editor.change.Change;
import dev.raze.editor.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks through the journals of one file for live editors and for what dead ones have left. */
record JournalScanner(PrivateFolder privateFolder, SerialExecutor executor, StateNotices notices) {
    static String keyOf(@Nullable Path file) {
        return file == null ? "unnamed" : PrivateFolder.keyOf(file);
    }

    Journal.Findings search(@Nullable Path file, Text base) throws IOException {
        boolean openElsewhere = false;
        List<Recovery> recoveries = new ArrayList<>();
        String what = "the recovery data of " + (file == null ? "an unnamed buffer" : file.getFileName());
        for (PrivateFolder.Entry entry : privateFolder.list(keyOf(file))) {
            // One that was set aside counts again if its base text has come back.
            if (entry.is(JournalLock.JOURNAL) || entry.is(PrivateFolder.ASIDE)) {
                JournalLock journalLock = JournalLock.take(entry.path());
                if (journalLock == null) {
                    openElsewhere |= Files.exists(entry.path());
                    continue;
                }
                Recovery recovery = examine(journalLock, entry, base, what);
                if (recovery != null) {
                    recoveries.add(recovery);
                }
            }
        }
        removeEmpty();
        return new Journal.Findings(openElsewhere, List.copyOf(recoveries));
    }

    private @Nullable Recovery examine(JournalLock journalLock, PrivateFolder.Entry entry, Text base, String what)
            throws IOException {
        JournalReplay replay = JournalReplay.of(journalLock.channel(), base);
        Change change = replay.change();
        if (!change.delta().isEmpty() && !change.after().sameBytes(base)) {
            return new Recovery(
                    journalLock,
                    executor,
                    change,
                    replay.cursor(),
                    entry.modified().toMillis());
        }
        String fault = replay.fault();
        if (fault == null) {
            journalLock.delete();
            return null;
        }
        if (!entry.is(PrivateFolder.ASIDE)) {
            notices.setAside(what, fault, journalLock.rename(PrivateFolder.ASIDE));
        }
        journalLock.release();
        return null;
    }

    /** An editor that dies with nothing unsaved leaves an empty file, whether or not its file is opened again. */
    private void removeEmpty() throws IOException {
        for (PrivateFolder.Entry entry : privateFolder.list("")) {
            if (entry.size() == 0 && (entry.is(JournalLock.JOURNAL) || entry.is(PrivateFolder.NEW))) {
                JournalLock journalLock = entry.isOlderThan(Duration.ofDays(1)) ? JournalLock.take(entry.path()) : null;
                if (journalLock != null && journalLock.channel().size() == 0) {
                    journalLock.delete();
                } else if (journalLock != null) {
                    journalLock.release();
                }
            }
        }
    }
}

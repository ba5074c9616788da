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
record Salvage(Shelf shelf, Worker worker, Notices notices) {
    static String keyOf(@Nullable Path file) {
        return file == null ? "unnamed" : Shelf.keyOf(file);
    }

    Journal.Findings search(@Nullable Path file, Text base) throws IOException {
        boolean openElsewhere = false;
        List<Recovery> recoveries = new ArrayList<>();
        String what = "the recovery data of " + (file == null ? "an unnamed buffer" : file.getFileName());
        for (Shelf.Entry entry : shelf.list(keyOf(file))) {
            // One that was set aside counts again if its base text has come back.
            if (entry.is(Claim.JOURNAL) || entry.is(Shelf.ASIDE)) {
                Claim claim = Claim.take(entry.path());
                if (claim == null) {
                    openElsewhere |= Files.exists(entry.path());
                    continue;
                }
                Recovery recovery = examine(claim, entry, base, what);
                if (recovery != null) {
                    recoveries.add(recovery);
                }
            }
        }
        removeEmpty();
        return new Journal.Findings(openElsewhere, List.copyOf(recoveries));
    }

    private @Nullable Recovery examine(Claim claim, Shelf.Entry entry, Text base, String what) throws IOException {
        Replay replay = Replay.of(claim.channel(), base);
        Change change = replay.change();
        if (!change.delta().isEmpty() && !change.after().sameBytes(base)) {
            return new Recovery(
                    claim, worker, change, replay.cursor(), entry.modified().toMillis());
        }
        String fault = replay.fault();
        if (fault == null) {
            claim.delete();
            return null;
        }
        if (!entry.is(Shelf.ASIDE)) {
            notices.setAside(what, fault, claim.rename(Shelf.ASIDE));
        }
        claim.release();
        return null;
    }

    /** An editor that dies with nothing unsaved leaves an empty file, whether or not its file is opened again. */
    private void removeEmpty() throws IOException {
        for (Shelf.Entry entry : shelf.list("")) {
            if (entry.size() == 0 && (entry.is(Claim.JOURNAL) || entry.is(Shelf.NEW))) {
                Claim claim = entry.isOlderThan(Duration.ofDays(1)) ? Claim.take(entry.path()) : null;
                if (claim != null && claim.channel().size() == 0) {
                    claim.delete();
                } else if (claim != null) {
                    claim.release();
                }
            }
        }
    }
}

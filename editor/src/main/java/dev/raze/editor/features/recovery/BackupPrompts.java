package dev.raze.editor.features.recovery;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.features.files.BufferReloader;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.journal.BufferSnapshot;
import dev.raze.editor.storage.journal.EncodingChoice;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.save.Backup;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Question;
import java.nio.file.Files;
import java.nio.file.Path;

/** Offers the backup of a save that never finished. Whichever text the user turns down is kept for a week. */
final class BackupPrompts {
    private final Editor editor;
    private final BufferReloader reloader;
    private final JournalFolder folder;

    BackupPrompts(Editor editor, BufferReloader reloader, JournalFolder folder) {
        this.editor = editor;
        this.reloader = reloader;
        this.folder = folder;
    }

    void offer(Buffer buffer, Backup backup) {
        boolean waiting = editor.awaitIo("Looking for a backup", () -> Files.exists(backup.location()));
        if (!waiting || !editor.workspace.holds(buffer)) {
            return;
        }
        String state = backup.fileIsTorn() ? "and it may be half written" : "but it has been edited since";
        editor.overlays.open(new Question(
                        editor, "A save of " + buffer.name() + " was cut short, " + state + ". Restore its backup?")
                .answer("y", "restore", () -> restore(buffer, backup))
                .answer("n", "not now (kept for a week)", () -> decline(backup)));
    }

    private void restore(Buffer buffer, Backup backup) {
        Decoded present = buffer.saved();
        long now = editor.now();
        editor.jobs.awaitWriting("Restoring " + buffer.name(), () -> {
            if (!backup.fileIsTorn()) {
                keep(backup.file(), present, now);
            }
            backup.restore();
        });
        reloader.reload(buffer);
    }

    private void decline(Backup backup) {
        editor.jobs.awaitWriting("Keeping the backup", () -> {
            LoadedFile old = backup.loadOld(Progress.NONE);
            keep(backup.file(), new Decoded(old.text(), old.encoding()), backup.time());
            backup.discard();
        });
        editor.messages.info("Kept for a week; the command recover finds it");
    }

    private void keep(Path file, Decoded text, long time) {
        EncodingChoice encodings = new EncodingChoice(text.encoding(), text.encoding(), false);
        folder.keep(
                new BufferSnapshot(file, Document.of(text.text()), encodings, BufferSnapshot.OnDisk.CHANGED),
                time,
                Progress.NONE);
    }
}

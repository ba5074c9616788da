package dev.raze.editor.features.recovery;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.journal.Recovery;
import dev.raze.editor.storage.save.Backup;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers the rows of the {@link RecoveryList}: every journal, and every backup that can be found. */
record WaitingWork(
        Editor editor, BufferOpener opener, JournalFolder folder, Recoverer recoverer, BackupPrompts backups) {
    void list() {
        List<Path> open = editor.workspace.buffers().stream()
                .map(Buffer::path)
                .filter(Objects::nonNull)
                .toList();
        // A journal that was just recovered goes only once the new one is written.
        Set<Path> recovered = recoverer.answered();
        Path shown = editor.buffer().path();
        List<RecoveryList.Row> rows = editor.jobs.await("Looking for unsaved work", progress -> {
            List<Recovery> recoveries = new ArrayList<>(folder.all(progress));
            recoveries.removeIf(recovery -> recovered.contains(recovery.journal()));
            recoveries.sort(Comparator.comparing(recovery -> shown == null || !shown.equals(recovery.file())));
            return Stream.concat(
                            recoveries.stream().map(this::rowOf),
                            Backup.all(open).stream().map(backup -> rowOf(backup, progress)))
                    .toList();
        });
        if (rows.isEmpty()) {
            editor.messages.info("There is nothing to recover");
        } else {
            editor.overlays.open(new RecoveryList(editor, rows));
        }
    }

    private RecoveryList.Row rowOf(Recovery recovery) {
        Path file = recovery.file();
        String note =
                switch (recovery.base()) {
                    case IN_FILE -> "";
                    case IN_JOURNAL -> file == null ? "" : Files.exists(file) ? "file changed" : "file gone";
                    case LOST -> "pieces only";
                };
        return new RecoveryList.Row(
                file == null ? "untitled" : editor.environment.nameOf(file),
                recovery.time(),
                note.isEmpty() && recovery.wasDeclined() ? "declined" : note,
                new Preview(
                        recovery.text(),
                        Selections.at(recovery.cursor()),
                        recovery.change().delta()),
                () -> recoverer.recover(recovery),
                () -> recoverer.delete(recovery));
    }

    private RecoveryList.Row rowOf(Backup backup, Progress progress) {
        return new RecoveryList.Row(
                editor.environment.nameOf(backup.file()),
                backup.time(),
                "backup",
                new Preview(backup.loadOld(progress).text(), Selections.START, Delta.NONE),
                () -> {
                    opener.open(backup.file());
                    backups.offer(editor.buffer(), backup);
                },
                null);
    }
}

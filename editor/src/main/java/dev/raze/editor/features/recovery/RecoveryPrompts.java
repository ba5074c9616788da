package dev.raze.editor.features.recovery;

import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.journal.Recovery;
import dev.raze.editor.storage.save.Backup;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Ages;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.ui.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Offers the user what a crash has left. No answer destroys it, since one who has begun to type gives any by accident. */
final class RecoveryPrompts implements BufferListener {
    /** Work is offered again only if the file has come to fit it otherwise. */
    private static final BufferField<Map<Path, Recovery.Base>> OFFERED = BufferField.of(buffer -> new HashMap<>());

    private final Editor editor;
    private final JournalFolder folder;
    private final Recoverer recoverer;
    private final BackupPrompts backups;

    private record Found(
            JournalFolder.Findings findings, @Nullable Backup backup) {}

    RecoveryPrompts(Editor editor, JournalFolder folder, Recoverer recoverer, BackupPrompts backups) {
        this.editor = editor;
        this.folder = folder;
        this.recoverer = recoverer;
        this.backups = backups;
    }

    /** Tells of work that opening a file would not bring up. Someone who came to edit a file is not asked about it. */
    void start(BooleanSupplier wasListed) {
        editor.workspace.listen(this);
        editor.jobs.start(Job.Kind.QUIET, "Looking for unsaved work", progress -> folder.summary(), job -> {
            JournalFolder.Summary summary = job.result();
            editor.offer(() -> {
                if (!wasListed.getAsBoolean()) {
                    tell(summary);
                }
            });
        });
    }

    @Override
    public void opened(Buffer buffer) {
        search(buffer, true);
    }

    /** A reload may have brought back the text that some work starts from. */
    @Override
    public void saved(Buffer buffer) {
        search(buffer, false);
    }

    /** Work may be waiting under the new name. */
    @Override
    public void fileChanged(Buffer buffer, @Nullable Path before) {
        search(buffer, false);
    }

    private void tell(JournalFolder.Summary summary) {
        boolean blank = editor.workspace.buffers().stream().allMatch(Buffer::isBlank);
        List<Path> files = new ArrayList<>(summary.missing());
        if (blank) {
            files.addAll(summary.present());
        }
        OpenBuffers open = new OpenBuffers(editor.workspace.buffers());
        if (!files.isEmpty()) {
            editor.awaitIo("Looking for unsaved work", () -> files.removeIf(file -> open.find(file) != null));
        }
        if (summary.unnamed() > 0 && blank) {
            List<Recovery> unnamed = editor.jobs.await("Looking for unsaved work", folder::unnamed);
            ask(unnamed, recovery -> "an unnamed buffer", recoverer::recover);
        } else if (summary.unnamed() > 0 && editor.messages.current() == null) {
            editor.messages.info("An unnamed buffer was left unsaved; the command recover brings it back");
        } else if (!files.isEmpty() && editor.messages.current() == null) {
            editor.messages.info(editor.environment.nameOf(files.get(0))
                    + (files.size() > 1 ? " and more were" : " was") + " left unsaved; the command recover lists all");
        }
    }

    private void search(Buffer buffer, boolean isFirst) {
        Path path = buffer.path();
        if (path == null || buffer.access() == Buffer.Access.PAGE) {
            return;
        }
        Decoded saved = buffer.saved();
        editor.jobs.start(
                Job.Kind.QUIET,
                "Looking for unsaved work",
                progress -> new Found(folder.search(path, saved, progress), isFirst ? Backup.find(path) : null),
                job -> {
                    if (editor.workspace.holds(buffer)) {
                        found(buffer, job.result(), isFirst);
                    }
                });
    }

    private void found(Buffer buffer, Found found, boolean isFirst) {
        if (isFirst && found.findings.openElsewhere()) {
            editor.messages.error(buffer.name() + " is already open in another raze");
        }
        Backup backup = found.backup;
        if (backup != null) {
            editor.offer(() -> backups.offer(buffer, backup));
        }
        Map<Path, Recovery.Base> known = buffer.get(OFFERED);
        List<Recovery> fresh = new ArrayList<>();
        for (Recovery recovery : found.findings.recoveries()) {
            Recovery.Base before = known.put(recovery.journal(), recovery.base());
            if (before == null || recovery.base().compareTo(before) < 0) {
                fresh.add(recovery);
            }
        }
        if (!fresh.isEmpty()) {
            editor.offer(() -> offer(buffer, fresh));
        }
    }

    /** A question would catch the keys of someone who has begun to type. */
    private void offer(Buffer buffer, List<Recovery> recoveries) {
        if (!editor.workspace.holds(buffer) || recoveries.stream().allMatch(recoverer::isAnswered)) {
            return;
        }
        if (editor.buffer().document().isModified() || buffer.access() != Buffer.Access.EDITABLE) {
            editor.messages.error(
                    buffer.name() + " has unsaved changes from a crash; the command recover brings them back");
        } else {
            editor.workspace.show(buffer);
            ask(recoveries, recovery -> describe(buffer, recovery), recovery -> recoverer.recover(buffer, recovery));
        }
    }

    private String describe(Buffer buffer, Recovery recovery) {
        Path file = Objects.requireNonNull(recovery.file());
        boolean sameName = Objects.equals(String.valueOf(file.getFileName()), buffer.shortName());
        String name = sameName ? buffer.name() : editor.environment.nameOf(file) + " (now " + buffer.name() + ")";
        return switch (recovery.base()) {
            case IN_FILE -> "unsaved changes to " + name;
            case IN_JOURNAL ->
                buffer.file() != null && buffer.file().stamp().exists()
                        ? "unsaved changes to an earlier " + name
                        : "the text of the missing " + name;
            case LOST -> "the pieces typed into an earlier " + name;
        };
    }

    /** Asks about each in turn. */
    private void ask(List<Recovery> recoveries, Function<Recovery, String> what, Consumer<Recovery> recover) {
        Recovery recovery = recoveries.stream()
                .filter(next -> !next.wasDeclined() && !recoverer.isAnswered(next))
                .findFirst()
                .orElse(null);
        if (recovery == null) {
            return;
        }
        String age = Ages.between(recovery.time(), editor.now());
        editor.overlays.open(new Question(editor, "Recover " + what.apply(recovery) + " from " + age + "?")
                .answer("y", "recover", () -> {
                    recover.accept(recovery);
                    ask(recoveries, what, recover);
                })
                .answer("n", "not now (kept for a week)", () -> {
                    recoverer.decline(recovery);
                    ask(recoveries, what, recover);
                }));
    }
}

package dev.raze.editor.recovery;

import dev.raze.editor.core.Ages;
import dev.raze.editor.core.Editor;
import dev.raze.editor.files.BufferOpener;
import dev.raze.editor.files.BufferReloader;
import dev.raze.editor.history.Journal;
import dev.raze.editor.history.Recovery;
import dev.raze.editor.save.Backup;
import dev.raze.editor.task.Job;
import dev.raze.editor.ui.Question;
import dev.raze.editor.workspace.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Offers the user what a crash has left: unsaved changes, and the backup of a save that never finished. */
final class RecoveryPrompts {
    private final Editor editor;
    private final BufferOpener opener;
    private final BufferReloader reloader;
    private final BufferPersistence persistence;
    private final Map<Buffer, List<Recovery>> ofFiles = new HashMap<>();
    private final List<Recovery> unnamed = new ArrayList<>();

    RecoveryPrompts(Editor editor, BufferOpener opener, BufferReloader reloader, BufferPersistence persistence) {
        this.editor = editor;
        this.opener = opener;
        this.reloader = reloader;
        this.persistence = persistence;
    }

    void found(Buffer buffer, Journal.Findings findings) {
        if (!editor.workspace.holds(buffer)) {
            return;
        }
        if (findings.openElsewhere()) {
            editor.messages.error(buffer.name + " is already open in another raze");
        }
        Path path = buffer.path();
        if (path != null) {
            editor.jobs.<@Nullable Backup>start(
                    Job.Kind.QUIET, "Looking for a backup", progress -> Backup.find(path), job -> {
                        Backup backup = job.result();
                        if (backup != null) {
                            editor.offer(() -> offerBackup(buffer, backup));
                        }
                        offerRecoveries(buffer, findings);
                    });
        } else {
            offerRecoveries(buffer, findings);
        }
    }

    private void offerRecoveries(Buffer buffer, Journal.Findings findings) {
        if (!findings.recoveries().isEmpty()) {
            ofFiles.put(buffer, new ArrayList<>(findings.recoveries()));
            editor.offer(() -> offer(buffer));
        }
    }

    /** Someone who came to edit a file is only told of these, and not asked. */
    void foundUnnamed(List<Recovery> recoveries, boolean asks) {
        unnamed.addAll(recoveries);
        if (!unnamed.isEmpty()) {
            editor.offer(() -> {
                if (asks && editor.buffer().isBlank()) {
                    askUnnamed();
                } else {
                    editor.messages.info("An unnamed buffer was left unsaved; the command recover brings it back");
                }
            });
        }
    }

    /** Asks about the next thing that is still unanswered. */
    void ask() {
        if (!ofFiles.getOrDefault(editor.buffer(), List.of()).isEmpty()) {
            ask(editor.buffer());
        } else if (!unnamed.isEmpty()) {
            askUnnamed();
        } else {
            editor.messages.info("There is nothing to recover");
        }
    }

    /** A question would catch the keys of someone who has begun to type. */
    private void offer(Buffer buffer) {
        if (editor.buffer().document().isModified() || buffer.access != Buffer.Access.EDITABLE) {
            editor.messages.error(
                    buffer.name + " has unsaved changes from a crash; the command recover brings them back");
        } else if (editor.workspace.holds(buffer)) {
            editor.workspace.show(buffer);
            ask(buffer);
        }
    }

    private void ask(Buffer buffer) {
        ask(Objects.requireNonNull(ofFiles.get(buffer)), "unsaved changes to " + buffer.name, () -> buffer);
    }

    private void askUnnamed() {
        ask(unnamed, "an unnamed buffer", () -> editor.buffer().isBlank() ? editor.buffer() : opener.unnamed());
    }

    private void ask(List<Recovery> recoveries, String what, Supplier<Buffer> target) {
        if (recoveries.isEmpty()) {
            return;
        }
        Recovery recovery = recoveries.get(0);
        editor.overlays.open(new Question(
                        editor, "Recover " + what + " from " + Ages.between(recovery.time(), editor.now()) + "?")
                .answer("y", "recover", () -> {
                    persistence.recover(target.get(), recovery);
                    recoveries.remove(0);
                    ask(recoveries, what, target);
                })
                .answer("n", "delete", () -> {
                    recoveries.remove(0).decline();
                    ask(recoveries, what, target);
                }));
    }

    private void offerBackup(Buffer buffer, Backup backup) {
        String state = backup.fileIsTorn() ? "and it may be half written" : "but it has been edited since";
        editor.overlays.open(new Question(
                        editor, "A save of " + buffer.name + " was cut short, " + state + ". Restore its backup?")
                .answer("y", "restore", () -> {
                    editor.jobs.awaitWriting("Restoring " + buffer.name, backup::restore);
                    reloader.reload(buffer);
                })
                .answer("n", "delete the backup", backup::discard));
    }
}

package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.change.Version;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.State;
import dev.raze.editor.config.EditorConfig;
import dev.raze.editor.file.ChangedOnDisk;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.FileStamp;
import dev.raze.editor.file.FolderMissing;
import dev.raze.editor.file.IoErrors;
import dev.raze.editor.file.Saver;
import dev.raze.editor.file.Unencodable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Saves and closes buffers, and asks wherever that could lose something. */
final class BufferSaver {
    private final Editor editor;

    BufferSaver(Editor editor) {
        this.editor = editor;
    }

    /** Saves the focused buffer. Keys wait for the save only if something follows it, which runs if it succeeds. */
    void save(@Nullable Runnable then) {
        Buffer buffer = editor.buffer();
        editor.opening.finish(buffer);
        editor.jobs.finishWriting();
        BackingFile source = buffer.source;
        if (source == null) {
            editor.open(new PathPrompt(editor, "Save as:", "", path -> saveAs(path, then)));
        } else if (buffer.access != Buffer.Access.EDITABLE) {
            throw new Failure(buffer.name + " is read-only");
        } else {
            write(buffer, source, source.isGone() ? FileStamp.MISSING : source.stamp, then);
        }
    }

    void saveAs(Path path, @Nullable Runnable then) {
        Buffer buffer = editor.buffer();
        editor.opening.finish(buffer);
        editor.jobs.finishWriting();
        Buffer holder = editor.workspace.find(path);
        String name = editor.environment.nameOf(path);
        FileStamp there = FileStamp.of(path);
        if (holder == buffer) {
            save(then);
        } else if (holder != null) {
            throw new Failure(name + " is open in another buffer; close that one first");
        } else if (Files.isRegularFile(path)) {
            editor.open(Question.confirm(
                    editor, name + " exists. Overwrite it?", () -> write(buffer, new BackingFile(path), there, then)));
        } else {
            write(buffer, new BackingFile(path), there, then);
        }
    }

    /** Settles each modified buffer in turn, by saving it or by the user's word that it may go. */
    void settle(List<Buffer> buffers, Runnable then) {
        editor.jobs.finishWriting();
        for (int i = 0; i < buffers.size(); i++) {
            Buffer buffer = buffers.get(i);
            if (buffer.isModified()) {
                List<Buffer> rest = buffers.subList(i + 1, buffers.size());
                editor.workspace.show(buffer);
                editor.open(new Question(editor, "Save changes to " + buffer.name + "?")
                        .answer("y", "yes", () -> save(() -> settle(rest, then)))
                        .answer("n", "no", () -> settle(rest, then)));
                return;
            }
        }
        then.run();
    }

    /** Closes a buffer without asking. There must be another. */
    void discard(Buffer buffer) {
        if (buffer.loading != null) {
            buffer.loading.job.stop();
        }
        editor.recording.closed(buffer);
        editor.safekeeping.release(buffer);
        editor.workspace.remove(buffer);
    }

    /** What the project asks of every saved file, as an edit that can be undone. */
    private void tidy(Buffer buffer, EditorConfig project) {
        if (!buffer.isModified()
                || buffer.access != Buffer.Access.EDITABLE
                || !(project.trimTrailingWhitespace() || project.insertFinalNewline())) {
            return;
        }
        State before = editor.editing.state();
        Document tidied = editor.jobs.await("Tidying", progress -> SaveCleanup.apply(before, project, progress));
        editor.editing.commit(Block.of(), before.with(tidied));
    }

    /** The buffer is the focused one. */
    private void write(Buffer buffer, BackingFile target, FileStamp expected, @Nullable Runnable then) {
        editor.jobs.finishWriting();
        tidy(buffer, target.project);
        editor.editing.update(buffer, buffer.document().sealed());
        Version version = buffer.document().history().current();
        Encoding encoding = buffer.encoding;
        String name = editor.environment.nameOf(target.path);
        if (target.transfer != null) {
            target.transfer.stop();
        }
        Job<FileStamp> job = editor.jobs.start(
                Job.Kind.WRITING,
                "Saving " + name,
                progress -> Saver.save(target.path, version.text(), encoding, expected, progress),
                ended -> {
                    target.transfer = null;
                    try {
                        target.agreeWith(ended.result(), encoding);
                    } catch (Failure failure) {
                        failed(buffer, target, version, failure, then);
                        return;
                    } catch (Progress.Stopped stopped) {
                        throw new Failure("stopped saving " + name + "; the file is as it was");
                    }
                    saved(buffer, target, version);
                    if (then != null) {
                        then.run();
                    }
                });
        target.transfer = job;
        if (then == null) {
            editor.jobs.finishIfQuick(job);
        } else {
            editor.jobs.finish(job);
        }
    }

    private void saved(Buffer buffer, BackingFile target, Version version) {
        if (buffer.source != target) {
            buffer.source = target;
            buffer.name = editor.environment.nameOf(target.path);
            buffer.access = Buffer.Access.EDITABLE;
            buffer.detectLanguage();
            buffer.configure(editor.preferences.settings());
        }
        editor.editing.update(buffer, buffer.document().markSaved(version));
        editor.safekeeping.saved(buffer);
        editor.say("Saved " + buffer.name);
        if (target.isAt(editor.environment.configFile())) {
            SettingCommands.reload(editor);
        }
    }

    private void failed(Buffer buffer, BackingFile target, Version version, Failure failure, @Nullable Runnable then) {
        String name = editor.environment.nameOf(target.path);
        if (failure instanceof ChangedOnDisk) {
            FileStamp seen = FileStamp.of(target.path);
            Question question = new Question(editor, name + " has changed on disk. Overwrite it?")
                    .answer("y", "yes", () -> write(buffer, target, seen, then))
                    .answer("n", "no", () -> {});
            if (buffer.source == target && seen.exists()) {
                question.answer("r", "reload it", () -> DiskWatcher.reload(editor, buffer));
            }
            ask(buffer, question, then != null);
        } else if (failure instanceof FolderMissing missing) {
            String question = "There is no folder " + editor.environment.nameOf(missing.folder()) + ". Create it?";
            Runnable create = () -> {
                createFolder(missing.folder());
                write(buffer, target, FileStamp.MISSING, then);
            };
            ask(buffer, Question.confirm(editor, question, create), then != null);
        } else {
            boolean unchanged = editor.buffer() == buffer
                    && buffer.document().history().current().id() == version.id();
            if (failure instanceof Unencodable character && unchanged) {
                editor.editing.select(Selections.at(character.offset()));
            }
            throw new Failure("cannot save " + name + ": " + failure.getMessage());
        }
    }

    /**
     * Keys that are already waiting must not answer a question that nobody has seen. They must not edit in the middle
     * of a quit either, so there they are dropped.
     */
    private void ask(Buffer buffer, Question question, boolean holdsKeys) {
        if (holdsKeys) {
            editor.events.dropKeys();
            editor.open(question);
            return;
        }
        editor.offer(() -> {
            if (editor.workspace.holds(buffer)) {
                editor.workspace.show(buffer);
                editor.open(question);
            }
        });
    }

    private void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Failure("cannot create " + editor.environment.nameOf(folder) + ": " + IoErrors.of(e));
        }
    }
}

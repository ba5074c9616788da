package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.compression.Compression;
import dev.raze.editor.storage.compression.Container;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileContent;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.disk.Unencodable;
import dev.raze.editor.storage.save.ChangedOnDisk;
import dev.raze.editor.storage.save.ElevatedSaver;
import dev.raze.editor.storage.save.FileWriters;
import dev.raze.editor.storage.save.FolderMissing;
import dev.raze.editor.storage.save.NonAppendingWriter;
import dev.raze.editor.storage.save.NotWritable;
import dev.raze.editor.storage.save.SaveOptions;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.config.EditorConfig;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.ui.PathPrompt;
import dev.raze.editor.workbench.ui.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves buffers, and asks wherever that could lose something. */
public final class BufferSaver {
    private final Editor editor;
    private final BufferOpener opener;
    private final BufferReloader reloader;
    private final List<Consumer<Buffer>> stepsBeforeSaving = new ArrayList<>();
    private BiConsumer<List<Buffer>, Runnable> lastQuestion = (buffers, then) -> then.run();

    public BufferSaver(Editor editor, BufferOpener opener, BufferReloader reloader) {
        this.opener = opener;
        this.reloader = reloader;
        this.editor = editor;
    }

    /** The step may edit each buffer that is about to be written. The save goes on even if it fails. */
    public void beforeSaving(Consumer<Buffer> step) {
        stepsBeforeSaving.add(step);
    }

    /** Saves the focused buffer. Keys wait for the save only if something follows it, which runs if it succeeds. */
    void save(@Nullable Runnable then) {
        Buffer buffer = editor.buffer();
        editor.awaitLoaded(buffer);
        editor.jobs.finishWriting();
        BackingFile file = buffer.file();
        SaveAction own = buffer.find(SaveAction.FIELD);
        if (file == null && own != null) {
            own.save(then != null ? then : () -> {});
        } else if (file == null) {
            askForName("", then);
        } else if (buffer.access() != Buffer.Access.EDITABLE) {
            throw new Failure(buffer.name() + " is read-only");
        } else if (file.damage() != null) {
            throw new Failure(buffer.name() + " " + file.damage() + ", so it is not saved over; use save-as");
        } else {
            write(buffer, file, new BufferAppender(editor).catchUp(buffer, file), then);
        }
    }

    /** Saves in the background, and makes no edit first. Where a save would ask or fails, it gives the cause instead. */
    public void saveWithoutAsking(Buffer buffer, Consumer<String> notSaved) {
        BackingFile file = buffer.file();
        if (file == null) {
            return;
        }
        if (file.conflictingStamp() != null || file.damage() != null) {
            notSaved.accept("it "
                    + Objects.requireNonNullElse(
                            file.damage(), file.isGone() ? "is no longer on disk" : "has changed on disk"));
            return;
        }
        SaveOptions options = new BufferAppender(editor).catchUp(buffer, file);
        Version version = sealedVersion(buffer);
        startWriting(
                buffer,
                file,
                options,
                version,
                () -> {
                    editor.executor.update(buffer, buffer.document().markSaved(version));
                    editor.workspace.announceSaved(buffer);
                },
                failure -> notSaved.accept(String.valueOf(failure.getMessage())));
    }

    void askForName(String start, @Nullable Runnable then) {
        editor.overlays.open(new PathPrompt(editor, "Save as:", start, path -> saveAs(path, then)));
    }

    void saveAs(Path path, @Nullable Runnable then) {
        Buffer buffer = editor.buffer();
        editor.awaitLoaded(buffer);
        editor.jobs.finishWriting();
        Buffer holder = opener.awaitBufferOf(path);
        String name = editor.environment.nameOf(path);
        SaveOptions there = SaveOptions.over(editor.awaitIo("Looking for " + name, () -> FileStamp.of(path)));
        BackingFile target = editor.awaitIo("Looking for " + name, () -> BackingFile.inspect(path));
        if (holder == buffer) {
            save(then);
        } else if (holder != null) {
            throw new Failure(name + " is open in another buffer; close that one first");
        } else if (editor.awaitIo("Looking for " + name, () -> Files.isRegularFile(path))) {
            editor.overlays.open(Question.confirm(
                    editor, name + " exists. Overwrite it?", () -> write(buffer, target, there, then)));
        } else {
            write(buffer, target, there, then);
        }
    }

    /** Asks whether to save each modified buffer in turn. What follows runs once each is saved or given up. */
    void askToSave(List<Buffer> buffers, Runnable then) {
        editor.jobs.finishWriting();
        for (int i = 0; i < buffers.size(); i++) {
            Buffer buffer = buffers.get(i);
            if (buffer.isModified()) {
                List<Buffer> rest = buffers.subList(i + 1, buffers.size());
                editor.workspace.reveal(buffer);
                editor.overlays.open(new Question(editor, "Save changes to " + buffer.name() + "?")
                        .answer("y", "yes", () -> save(() -> askToSave(rest, then)))
                        .answer("n", "no", () -> askToSave(rest, then)));
                return;
            }
        }
        then.run();
    }

    /** Sets a question that comes after those about saving. It gets the buffers, and the action that lets them go. */
    public void beforeLeaving(BiConsumer<List<Buffer>, Runnable> question) {
        lastQuestion = question;
    }

    /** Asks all that must be asked before the user lets some buffers go. */
    void askToLeave(List<Buffer> buffers, Runnable then) {
        askToSave(buffers, () -> lastQuestion.accept(buffers, then));
    }

    /** What the project asks of every saved file, as an edit that can be undone. */
    private void cleanUp(Buffer buffer, EditorConfig project) {
        if (!buffer.isModified()
                || buffer.access() != Buffer.Access.EDITABLE
                || !(project.trimTrailingWhitespace() || project.insertFinalNewline())) {
            return;
        }
        State before = editor.executor.awaitState(buffer);
        Document cleaned = editor.jobs.await("Cleaning up", progress -> SaveCleanup.apply(before, project, progress));
        editor.executor.commit(buffer, Block.of(), before.with(cleaned));
    }

    private void write(Buffer buffer, BackingFile target, SaveOptions options, @Nullable Runnable then) {
        editor.jobs.finishWriting();
        // These would edit the lines that a filter hides.
        if (LineFilter.of(buffer) == null) {
            for (Consumer<Buffer> step : stepsBeforeSaving) {
                editor.guarded(() -> step.accept(buffer));
            }
            cleanUp(buffer, target.editorConfig);
        }
        Version version = sealedVersion(buffer);
        Job<FileStamp> job = startWriting(
                buffer,
                target,
                options,
                version,
                () -> saved(buffer, target, version, then),
                failure -> failed(buffer, target, options, version, failure, then));
        if (then == null) {
            editor.jobs.finishIfQuick(job);
        } else {
            editor.jobs.finish(job);
        }
    }

    private Job<FileStamp> startWriting(
            Buffer buffer,
            BackingFile target,
            SaveOptions options,
            Version version,
            Runnable onSaved,
            Consumer<Failure> onFailure) {
        Encoding encoding = buffer.encoding();
        Container container = target.container();
        boolean inPlace = buffer.settings().saveInPlace() || BufferAppender.isLog(buffer, target);
        String name = editor.environment.nameOf(target.path);
        return editor.jobs.start(
                Job.Kind.WRITING,
                "Saving " + name,
                progress -> {
                    FileContent content = FileContent.of(version.text(), encoding, container, progress);
                    FileWriters.forget();
                    return Saver.save(target.path, content, options.withInPlace(inPlace), progress);
                },
                ended -> {
                    try {
                        target.markInSync(ended.result(), encoding);
                    } catch (Failure failure) {
                        onFailure.accept(failure);
                        return;
                    } catch (Progress.Stopped stopped) {
                        throw new Failure("stopped saving " + name + "; the file is as it was");
                    }
                    onSaved.run();
                });
    }

    /** Keys wait, since the terminal belongs to a program that may ask for a password. */
    private void awaitElevatedWrite(
            ElevatedSaver elevated, Buffer buffer, BackingFile target, SaveOptions options, @Nullable Runnable then) {
        Version version = sealedVersion(buffer);
        Encoding encoding = buffer.encoding();
        try {
            FileContent content = editor.jobs.await(
                    "Saving " + buffer.name(),
                    progress -> FileContent.of(version.text(), encoding, target.container(), progress));
            editor.console.lend(() -> target.markInSync(
                    elevated.save(
                            target.path,
                            content,
                            options,
                            BufferAppender.isLog(buffer, target),
                            editor.console::awaitResumed),
                    encoding));
        } catch (Failure failure) {
            failed(buffer, target, options, version, failure, then);
            return;
        }
        saved(buffer, target, version, then);
    }

    /** The version to write, which later typing does not join. */
    private Version sealedVersion(Buffer buffer) {
        editor.executor.update(buffer, buffer.document().sealed());
        return buffer.document().history().current();
    }

    private void saved(Buffer buffer, BackingFile target, Version version, @Nullable Runnable then) {
        editor.executor.update(buffer, buffer.document().markSaved(version));
        if (buffer.file() != target) {
            buffer.setAccess(Buffer.Access.EDITABLE);
            buffer.setFile(editor.environment.nameOf(target.path), target);
            buffer.detectLanguage(editor.preferences.languages());
            buffer.configure(editor.preferences.settings());
        }
        editor.messages.info("Saved " + buffer.name());
        editor.workspace.announceSaved(buffer);
        if (then != null) {
            then.run();
        }
    }

    private void failed(
            Buffer buffer,
            BackingFile target,
            SaveOptions options,
            Version version,
            Failure failure,
            @Nullable Runnable then) {
        String name = editor.environment.nameOf(target.path);
        if (failure instanceof ChangedOnDisk) {
            SaveOptions seen = editor.jobs.await("Reading " + name, progress -> overPresent(target.path, progress));
            Question question = new Question(editor, name + " has changed on disk. Overwrite it?")
                    .answer("y", "yes", () -> write(buffer, target, seen, then))
                    .answer("n", "no", () -> {});
            if (buffer.file() == target && !FileStamp.MISSING.equals(seen.expected())) {
                question.answer("r", "reload it", () -> reloader.reload(buffer));
            }
            ask(buffer, question, then != null);
        } else if (failure instanceof NonAppendingWriter) {
            String question = "In " + name + ", " + failure.getMessage() + ". Save anyway?";
            Runnable goOn = () -> write(buffer, target, options.ignoringWriter(), then);
            ask(buffer, Question.confirm(editor, question, goOn), then != null);
        } else if (failure instanceof NotWritable) {
            Question question = new Question(editor, "Cannot save " + name + ": " + failure.getMessage() + ".");
            ElevatedSaver elevated = editor.<@Nullable ElevatedSaver>awaitIo("Looking for sudo", ElevatedSaver::find);
            if (elevated != null) {
                question.answer(
                        "s",
                        "save with " + elevated.name(),
                        () -> awaitElevatedWrite(elevated, buffer, target, options, then));
            }
            ask(buffer, question.answer("a", "save under another name", () -> askForName("", then)), then != null);
        } else if (failure instanceof FolderMissing missing) {
            String question = "There is no folder " + editor.environment.nameOf(missing.folder()) + ". Create it?";
            Runnable create = () -> {
                createFolder(missing.folder());
                write(buffer, target, SaveOptions.over(FileStamp.MISSING), then);
            };
            ask(buffer, Question.confirm(editor, question, create), then != null);
        } else {
            boolean unchanged = editor.buffer() == buffer
                    && buffer.document().history().current().id() == version.id();
            if (failure instanceof Unencodable character && unchanged) {
                editor.executor.select(Selections.at(character.offset()));
            }
            throw new Failure("cannot save " + name + ": " + failure.getMessage());
        }
    }

    /** What a yes overwrites. It is read, so that lines which a log gains during the question do not bring that back. */
    private static SaveOptions overPresent(Path path, Progress progress) {
        FileStamp stamp = FileStamp.of(path);
        boolean isReadable = Files.isRegularFile(path) && Files.isReadable(path) && SizeLimit.hasRoomFor(stamp.size());
        try {
            LoadedFile bytes = isReadable && Compression.byContent(path) == null
                    ? Loader.load(path, Encoding.UTF_8, progress)
                    : null;
            return bytes == null ? SaveOptions.over(stamp) : SaveOptions.overStartOf(bytes);
        } catch (IOException | Failure unreadable) {
            return SaveOptions.over(stamp);
        }
    }

    /**
     * Keys that are already waiting must not answer a question that nobody has seen. They must not edit in the middle
     * of a quit either, so there they are dropped.
     */
    private void ask(Buffer buffer, Question question, boolean holdsKeys) {
        if (holdsKeys) {
            editor.events.dropKeys();
            editor.overlays.open(question);
            return;
        }
        editor.offer(() -> {
            if (editor.workspace.holds(buffer)) {
                editor.workspace.show(buffer);
                editor.overlays.open(question);
            }
        });
    }

    private void createFolder(Path folder) {
        String name = editor.environment.nameOf(folder);
        editor.awaitIo("Creating " + name, () -> {
            try {
                return Files.createDirectories(folder);
            } catch (IOException e) {
                throw new Failure("cannot create " + name + ": " + IoErrors.of(e));
            }
        });
    }
}

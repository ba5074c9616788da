package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Document;
import dev.raze.editor.command.Position;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.FileStamp;
import dev.raze.editor.file.LoadedFile;
import dev.raze.editor.file.Loader;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes buffers: of files, of standard input, and of the editor's own pages. */
final class BufferOpener {
    private final Editor editor;
    private @Nullable Encoding forced;
    private Buffer.Access access = Buffer.Access.EDITABLE;

    BufferOpener(Editor editor) {
        this.editor = editor;
    }

    /** Opens what the command line names, and shows the first. If none of it can be opened, that is a failure. */
    void launch(Launch launch) {
        forced = launch.encoding() == null ? null : Encoding.named(launch.encoding());
        access = launch.readOnly() ? Buffer.Access.READ_ONLY : Buffer.Access.EDITABLE;
        boolean readsInput = launch.targets().isEmpty() && editor.environment.input() != null;
        List<Launch.Target> targets = readsInput ? List.of(new Launch.Target("-", 0, 0)) : launch.targets();
        List<String> problems = new ArrayList<>();
        for (Launch.Target target : targets) {
            try {
                open(target);
            } catch (Failure failure) {
                problems.add(String.valueOf(failure.getMessage()));
            } catch (Progress.Stopped stopped) {
                problems.add(target.path() + ": stopped");
            }
        }
        if (!problems.isEmpty() && problems.size() == targets.size()) {
            throw new Failure(problems.get(0));
        }
        editor.complain(problems);
        editor.workspace.show(editor.workspace.buffers().get(0));
    }

    /** Shows a file, which need not exist yet. A folder opens the finder. */
    void open(Path path) {
        Buffer known = editor.workspace.find(path);
        if (known != null) {
            editor.workspace.show(known);
        } else if (Files.isDirectory(path)) {
            editor.open(new FileFinder(editor, path));
        } else {
            String name = editor.environment.nameOf(path);
            try {
                read(path, name);
            } catch (Failure failure) {
                throw new Failure(name + ": " + failure.getMessage());
            }
        }
    }

    /** Shows a text that is only for reading, in place of any earlier page of that name. */
    void page(String name, Text text, Language language) {
        List<Buffer> earlier = editor.workspace.buffers();
        Buffer page = new Buffer(name, text, editor.preferences.settings());
        page.access = Buffer.Access.PAGE;
        page.setLanguage(language);
        editor.workspace.show(page);
        for (Buffer buffer : earlier) {
            if (buffer.access == Buffer.Access.PAGE && buffer.name.equals(name)) {
                editor.workspace.remove(buffer);
            }
        }
    }

    Buffer unnamed() {
        Buffer buffer = Buffer.unnamed(editor.preferences.settings());
        editor.workspace.show(buffer);
        editor.safekeeping.protect(buffer);
        return buffer;
    }

    /** Waits until a buffer is loaded whole. */
    void finish(Buffer buffer) {
        if (buffer.loading != null) {
            editor.jobs.finish(buffer.loading.job);
        }
    }

    private void open(Launch.Target target) {
        if (target.path().equals("-")) {
            InputStream in = editor.environment.input();
            if (in == null) {
                throw new Failure("nothing is piped to standard input");
            }
            load("stdin", null, editor.jobs.await("Reading standard input", progress -> Loader.open(in, forced)));
        } else {
            Path path = editor.environment.folder().resolve(target.path());
            open(path);
            if (Files.isDirectory(path)) {
                return;
            }
        }
        if (target.line() > 0) {
            editor.editing.goTo(new Position(target.line(), Math.max(1, target.column())));
            editor.safekeeping.keepCursor(editor.buffer());
        }
    }

    private void read(Path path, String name) {
        if (Files.isRegularFile(path)) {
            load(name, new BackingFile(path), Loader.open(path, forced));
        } else if (Files.notExists(path)) {
            create(name, new BackingFile(path));
        } else {
            // A pipe can keep us waiting, and is nothing to save to.
            load(name, null, editor.jobs.await("Reading " + name, progress -> Loader.open(path, forced)));
        }
    }

    private void create(String name, BackingFile source) {
        String charset = source.project.charset();
        Ending ending = source.project.endOfLine();
        Encoding encoding = forced != null ? forced : charset != null ? Encoding.named(charset) : Encoding.UTF_8;
        LoadedFile nothing =
                new LoadedFile(Text.EMPTY, encoding, ending == null ? Ending.LF : ending, FileStamp.MISSING);
        editor.safekeeping.protect(add(name, source, nothing));
    }

    private void load(String name, @Nullable BackingFile source, Loader loader) {
        Buffer buffer = add(name, source, loader.head());
        if (loader.isComplete()) {
            editor.safekeeping.protect(buffer);
        } else {
            buffer.loading = new PendingLoad(
                    editor.jobs.start(Job.Kind.READING, "Loading " + name, loader::finish, job -> loaded(buffer, job)));
        }
    }

    private Buffer add(String name, @Nullable BackingFile source, LoadedFile loaded) {
        Buffer buffer = new Buffer(name, loaded.text(), editor.preferences.settings());
        buffer.source = source;
        buffer.access = access;
        buffer.encodingIsChosen = forced != null;
        if (source != null) {
            editor.complain(source.project.problems());
        }
        buffer.adopt(loaded);
        buffer.detectLanguage();
        buffer.configure(editor.preferences.settings());
        Buffer previous = editor.buffer();
        editor.workspace.show(buffer);
        if (previous.isBlank()) {
            editor.saving.discard(previous);
        }
        return buffer;
    }

    private void loaded(Buffer buffer, Job<LoadedFile> job) {
        PendingLoad loading = Objects.requireNonNull(buffer.loading);
        buffer.loading = null;
        if (!editor.workspace.holds(buffer)) {
            return;
        }
        try {
            LoadedFile whole = job.result();
            buffer.adopt(whole);
            editor.workspace.restart(buffer, Document.of(whole.text(), System.currentTimeMillis()));
        } catch (RuntimeException | Error unfinished) {
            // The head alone must never be saved over the file.
            String name = buffer.name;
            buffer.source = null;
            buffer.name = "start of " + name;
            editor.safekeeping.protect(buffer);
            if (unfinished instanceof Failure || unfinished instanceof Progress.Stopped) {
                String cause = unfinished instanceof Failure ? unfinished.getMessage() : "stopped";
                throw new Failure(name + ": " + cause + "; only its start is loaded");
            }
            throw unfinished;
        }
        editor.safekeeping.protect(buffer);
        editor.editing.update(buffer, loading.replay(editor.editing.stateOf(buffer)));
    }
}

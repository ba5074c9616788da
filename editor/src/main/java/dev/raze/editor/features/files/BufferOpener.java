package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Spool;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.pipe.PipeReader;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.buffer.PendingLoad;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.ui.PathPrompt;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes buffers: of files and of standard input. */
public final class BufferOpener {
    private final Editor editor;
    private final List<PipeFeed> feeds = new ArrayList<>();

    /** What {@code --encoding} names, while the command line's own files are opened. */
    private @Nullable Encoding forced;

    private Buffer.Access access = Buffer.Access.EDITABLE;
    private boolean inputIsRead;

    public BufferOpener(Editor editor) {
        this.editor = editor;
    }

    /** Opens what the command line names, and shows the first. If none of it can be opened, that is a failure. */
    public void launch(Launch launch) {
        forced = launch.encoding() == null ? null : Encoding.named(launch.encoding());
        Language language = launch.language() == null
                ? null
                : editor.preferences.languages().require(launch.language());
        access = launch.readOnly() ? Buffer.Access.READ_ONLY : Buffer.Access.EDITABLE;
        boolean readsInput = launch.targets().isEmpty() && editor.environment.input() != null;
        List<Launch.Target> targets = readsInput ? List.of(new Launch.Target("-", 0, 0)) : launch.targets();
        boolean compares = launch.extras().contains(Launch.Extra.COMPARE);
        List<String> problems = new ArrayList<>();
        for (Launch.Target target : targets) {
            try {
                if (compares && !target.path().equals("-")) {
                    requireFile(editor.environment.folder().resolve(target.path()));
                }
                open(target);
            } catch (Failure failure) {
                problems.add(String.valueOf(failure.getMessage()));
            } catch (Progress.Stopped stopped) {
                problems.add(target.path() + ": stopped");
            }
        }
        forced = null;
        if (!problems.isEmpty() && (compares || problems.size() == targets.size())) {
            throw new Failure(problems.get(0));
        }
        editor.messages.error(problems);
        for (Buffer buffer : editor.workspace.buffers()) {
            Following.set(buffer, launch.extras().contains(Launch.Extra.FOLLOW));
            if (language != null) {
                buffer.chooseLanguage(language);
                buffer.configure(editor.preferences.settings());
            }
        }
        editor.workspace.show(editor.workspace.buffers().get(0));
    }

    /** Shows a file, which need not exist yet. A folder opens the finder. */
    public void open(Path path) {
        Buffer known = awaitBufferOf(path);
        String name = editor.environment.nameOf(path);
        if (known != null) {
            editor.workspace.show(known);
        } else if (editor.awaitIo("Reading " + name, () -> Files.isDirectory(path))) {
            editor.overlays.cancelAll();
            editor.overlays.open(new FileFinder(editor, this, path));
        } else {
            try {
                read(path, name);
            } catch (Failure failure) {
                throw new Failure(name + ": " + failure.getMessage());
            }
        }
    }

    /** Fails for a folder, and for a file that does not exist. */
    public void requireFile(Path path) {
        String name = editor.environment.nameOf(path);
        String problem = editor.awaitIo(
                "Looking for " + name,
                () -> Files.isDirectory(path) ? " is a folder" : Files.notExists(path) ? ": no such file" : "");
        if (!problem.isEmpty()) {
            throw new Failure(name + problem);
        }
    }

    /** Opens what a user has typed: a path from a folder, perhaps with {@code :LINE:COL}, or - for piped text. */
    void openTyped(Path folder, String typed) {
        if (typed.equals("-") && hasUnreadInput()) {
            open(new Launch.Target(typed, 0, 0));
            return;
        }
        Launch.Target place = awaitPlace(folder, typed);
        open(new Launch.Target(PathPrompt.resolve(folder, place.path()).toString(), place.line(), place.column()));
    }

    Launch.Target awaitPlace(Path folder, String typed) {
        return editor.awaitIo(
                "Looking for " + typed,
                () -> PlaceParser.parse(typed, name -> Files.exists(PathPrompt.resolve(folder, name))));
    }

    /** Standard input is left alone when files are named, since it may belong to a loop in the calling shell. */
    boolean hasUnreadInput() {
        return editor.environment.input() != null && !inputIsRead;
    }

    /** The buffer that a file is open in, under any name. */
    public @Nullable Buffer awaitBufferOf(Path path) {
        OpenBuffers open = new OpenBuffers(editor.workspace.buffers());
        OpenBuffers.Entry found = open.isEmpty()
                ? null
                : editor.<OpenBuffers.@Nullable Entry>awaitIo(
                        "Looking for " + editor.environment.nameOf(path), () -> open.find(path));
        return found == null ? null : found.buffer();
    }

    public Buffer unnamed() {
        Buffer buffer = Buffer.unnamed(editor.preferences.settings(), editor.now());
        editor.workspace.show(buffer);
        return buffer;
    }

    /** Shows a file or standard input, at the target's line if it has one. */
    public void open(Launch.Target target) {
        if (target.path().equals("-")) {
            InputStream in = editor.environment.input();
            if (in == null) {
                throw new Failure("nothing is piped to standard input");
            }
            inputIsRead = true;
            receive("stdin", PipeReader.of(in, forced, inputLimit()), target.line());
        } else {
            Path path = editor.environment.folder().resolve(target.path());
            open(path);
            if (editor.overlays.top() instanceof FileFinder
                    && editor.awaitIo("Reading", () -> Files.isDirectory(path))) {
                return;
            }
        }
        if (target.line() > 0) {
            editor.executor.goTo(new Position(target.line(), Math.max(1, target.column())));
        }
    }

    private void read(Path path, String name) {
        String label = "Reading " + name;
        SizeLimit limit = inputLimit();
        Spool.startNewFiles();
        if (editor.awaitIo(label, () -> Files.isRegularFile(path))) {
            BackingFile file = editor.awaitIo(label, () -> BackingFile.inspect(path));
            load(name, file, editor.awaitIo(label, () -> Loader.openDecompressing(path, forced, limit)));
        } else if (editor.awaitIo(label, () -> Files.notExists(path))) {
            create(name, editor.awaitIo(label, () -> BackingFile.inspect(path)));
        } else if (editor.awaitIo(label, () -> FileStatus.isPipe(path))) {
            receive(name, PipeReader.of(path, forced, limit), 0);
        } else {
            load(name, null, editor.jobs.await(label, progress -> Loader.open(path, forced)));
        }
    }

    /** Ends the programs that still write to a buffer. */
    void stopPipes() {
        feeds.forEach(PipeFeed::stop);
    }

    /** Says so if the text may not be what the file holds. */
    static void reportReading(Editor editor, Buffer buffer) {
        String damage = buffer.file() == null ? null : buffer.file().damage();
        if (damage != null) {
            editor.messages.error(buffer.name() + " " + damage + "; this is all that could be read");
        } else if (buffer.encodingIsDoubtful()) {
            editor.messages.info(
                    buffer.encoding().label() + " is a guess; the command reopen-as previews other encodings");
        }
    }

    private SizeLimit inputLimit() {
        return editor.preferences.settings().inputLimit();
    }

    /** Shows a pipe's text as it arrives, once it reaches the line that the user has asked for. */
    private void receive(String name, PipeReader reader, long line) {
        PipeReader.Received first = editor.jobs.await("Reading " + name, progress -> reader.awaitLines(line, progress));
        Buffer buffer = bufferOf(name, null, first.content());
        PipeFeed feed = new PipeFeed(editor, reader, buffer, first.content());
        feeds.add(feed);
        feed.start(first);
        show(buffer);
    }

    private void create(String name, BackingFile file) {
        Encoding encoding = forced != null ? forced : Encoding.UTF_8;
        show(bufferOf(name, file, new LoadedFile(Text.EMPTY, encoding, Ending.LF, FileStamp.MISSING)));
    }

    private void load(String name, @Nullable BackingFile file, Loader loader) {
        Buffer buffer = bufferOf(name, file, loader.head());
        if (!loader.isComplete()) {
            buffer.setLoading(new PendingLoad(editor.jobs.start(
                    Job.Kind.READING, "Loading " + name, loader::finish, job -> loaded(buffer, job))));
        }
        show(buffer);
    }

    private Buffer bufferOf(String name, @Nullable BackingFile file, LoadedFile loaded) {
        Buffer buffer = new Buffer(name, loaded.text(), editor.preferences.settings(), editor.now());
        buffer.setFile(name, file);
        buffer.setAccess(access);
        buffer.setEncodingIsChosen(forced != null);
        if (file != null) {
            editor.messages.error(file.editorConfig.problems());
        }
        buffer.adopt(loaded);
        reportReading(editor, buffer);
        buffer.detectLanguage(editor.preferences.languages());
        buffer.configure(editor.preferences.settings());
        return buffer;
    }

    /** It takes the place of the empty buffer that the editor starts with. */
    private void show(Buffer buffer) {
        Buffer previous = editor.buffer();
        editor.workspace.show(buffer);
        if (previous.isBlank()) {
            editor.workspace.remove(previous);
        }
    }

    private void loaded(Buffer buffer, Job<LoadedFile> job) {
        PendingLoad loading = Objects.requireNonNull(buffer.loading());
        Spool.startNewFiles();
        if (!editor.workspace.holds(buffer)) {
            return;
        }
        try {
            LoadedFile whole = job.result();
            buffer.adopt(whole);
            reportReading(editor, buffer);
            editor.workspace.finishLoading(buffer, Document.of(whole.text(), editor.now()));
        } catch (RuntimeException | Error unfinished) {
            // The head alone must never be saved over the file.
            String name = buffer.name();

            buffer.setFile("start of " + name, null);
            editor.workspace.finishLoading(buffer, buffer.document());
            if (unfinished instanceof Failure || unfinished instanceof Progress.Stopped) {
                String cause = unfinished instanceof Failure ? unfinished.getMessage() : "stopped";
                throw new Failure(name + ": " + cause + "; only its start is loaded");
            }
            throw unfinished;
        }

        editor.executor.apply(buffer, Origin.RECOVERY, loading.replay(editor.executor.stateOf(buffer)));
    }
}

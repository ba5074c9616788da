package dev.raze.editor.features.places;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.files.FilePreview;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.keys.Keymap;
import dev.raze.editor.workbench.ui.PreviewText;
import dev.raze.raz.Dir;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes lists of places, tells them of the files' buffers, and keeps the last one for F9 and F4. */
public final class Places implements Feature, BufferListener {
    private final Editor editor;
    private final BufferOpener opener;
    private final List<PlaceList> tracked = new ArrayList<>();
    private @Nullable PlaceList last;

    public Places(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Searching",
                List.of(
                        Action.of("search-results", "Open the last list of places again", this::reopen),
                        Action.of(
                                "next-result",
                                "Go to the next place of the last list",
                                () -> requireLast().step(Dir.RIGHT)),
                        Action.of(
                                "previous-result",
                                "Go to the previous place of the last list",
                                () -> requireLast().step(Dir.LEFT))));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
    }

    /** Opens a list of some places. */
    public void show(String title, List<PlaceItem> places) {
        PlaceList list = newList(title);
        list.add(places);
        editor.overlays.open(new PlacePicker(editor, list, title));
    }

    public PlaceList newList(String title) {
        return new PlaceList(editor, this, title);
    }

    /** Makes a list the last one. */
    public void remember(PlaceList list) {
        PlaceList earlier = last;
        last = list;
        list.hold();
        if (earlier != null) {
            earlier.release();
        }
    }

    /** Makes a list the last one, if another is. */
    public void replace(PlaceList earlier, PlaceList list) {
        if (last == earlier) {
            remember(list);
        }
    }

    /** The last list, with all its places. */
    public PlaceList awaitLast() {
        PlaceList list = requireLast();
        list.complete();
        return list;
    }

    @Override
    public void opened(Buffer buffer) {
        Path path = buffer.path();
        eachFile(file -> {
            if (path != null && file.buffer() == null && isSame(path, file.file())) {
                file.anchorIn(buffer);
            }
        });
    }

    @Override
    public void saved(Buffer buffer) {
        eachFile(file -> {
            if (file.buffer() == buffer) {
                file.keepIfSaved();
            }
        });
    }

    @Override
    public void closed(Buffer buffer) {
        eachFile(file -> {
            if (file.buffer() == buffer) {
                file.unanchor();
            }
        });
    }

    void track(PlaceList list) {
        tracked.add(list);
    }

    void untrack(PlaceList list) {
        tracked.remove(list);
    }

    /** It goes by the name alone, so as not to read the disk. A file that is open under another is anchored on a visit. */
    @Nullable
    Buffer bufferOf(Locator locator) {
        for (Buffer buffer : editor.workspace.buffers()) {
            if (buffer.loading() == null && (buffer == locator.buffer() || isSame(buffer.path(), locator.file()))) {
                return buffer;
            }
        }
        return null;
    }

    void show(FilePlaces places) {
        Buffer buffer = places.buffer();
        Path file = places.file();
        if (buffer != null) {
            editor.workspace.show(buffer);
        } else if (file == null) {
            throw new Failure("that place was in a buffer that has been closed");
        } else if (editor.awaitIo("Looking for the file", () -> Files.isRegularFile(file))) {
            opener.open(file);
        } else {
            throw new Failure(editor.environment.nameOf(file) + " is not there any more");
        }
    }

    Function<Progress, PreviewText> previewOf(Locator locator) {
        Buffer buffer = locator.buffer();
        Path file = locator.file();
        if (buffer != null) {
            return FilePreview.of(buffer, locator.on(buffer.text(), locator.line()));
        }
        return file == null
                ? progress -> PreviewText.note("", "Its buffer has been closed")
                : new FilePreview(editor, file)
                        .at(
                                locator.line(),
                                locator.seen() == null ? -1 : locator.seen().start(),
                                locator::near);
    }

    private void reopen() {
        if (last == null) {
            editor.run(Block.of(editor.registry().call("search-project")));
            return;
        }
        PlaceList list = awaitLast();
        editor.overlays.open(list.picker != null ? list.picker : new PlacePicker(editor, list, list.title));
    }

    private PlaceList requireLast() {
        if (last == null) {
            Keymap keys = editor.preferences.keymap();
            throw new Failure("there is no list of places yet; " + keys.keyOrName("search-project")
                    + " finds in files, and " + keys.keyOrName("run-again") + " runs a command");
        }
        return last;
    }

    private void eachFile(Consumer<FilePlaces> action) {
        tracked.forEach(list -> list.files().forEach(action));
    }

    private static boolean isSame(@Nullable Path one, @Nullable Path other) {
        return one != null && other != null && one.normalize().equals(other.normalize());
    }
}

package dev.raze.editor.features.files;

import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.storage.project.FileWalker;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.PromptHistory;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.PathPrompt;
import dev.raze.editor.workbench.ui.PreviewPicker;
import dev.raze.editor.workbench.ui.PreviewText;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Picks a file under a folder by fuzzy name, with the recent ones first. The list grows while the folder is walked. */
final class FileFinder extends PreviewPicker {
    private static final int MOST_FILES = 1_000_000;
    private static final long BATCH_NANOS = 150_000_000;

    private final BufferOpener opener;
    private final Path root;
    private final LatestJob walk;
    private List<Item> files = List.of();
    private Launch.Target place = new Launch.Target("", 0, 0);

    FileFinder(Editor editor, BufferOpener opener, Path root) {
        super(editor, "File:", "File:");
        this.opener = opener;
        this.root = root;
        walk = editor.jobs.latest("Listing files");
    }

    @Override
    protected List<Item> items() {
        return files;
    }

    /** A position after the name is no part of what is matched. */
    @Override
    protected String query() {
        return PlaceParser.parse(field.value(), name -> false).path().replaceFirst(":$", "");
    }

    @Override
    public void opened() {
        List<String> recent = editor.promptHistory(PromptHistory.FILES).newestFirst();
        Path shown = editor.buffer().path();
        recent.remove(shown == null ? "" : shown.normalize().toString());
        walk.start(progress -> walk(recent, progress), this::found);
    }

    @Override
    public void closed() {
        super.closed();
        walk.cancel();
    }

    @Override
    protected StyledRow.Message note() {
        StyledRow.Message count = super.note();
        if (!walk.isPending() && hasNoMatch() && !query().isEmpty()) {
            return new StyledRow.Message("no match; Enter opens this path", count.role());
        }
        return walk.isPending() ? new StyledRow.Message(count.text() + " so far", count.role()) : count;
    }

    /** A name that matches nothing is taken as a path, perhaps of an ignored file or a new one. */
    @Override
    protected void enter() {
        if (walk.isPending() && awaitChosen() == null) {
            walk.finish();
        }
        place = opener.awaitPlace(root, field.value());
        String typed = place.path();
        boolean namesFile = !isBrowsed()
                && editor.awaitIo("Looking for " + typed, () -> Files.isRegularFile(PathPrompt.resolve(root, typed)));
        if (namesFile || (awaitChosen() == null && !typed.isEmpty())) {
            opener.openTyped(root, finish());
        } else {
            super.enter();
        }
    }

    private List<Item> walk(List<String> recent, Progress progress) {
        List<Item> all = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        Path plainRoot = root.normalize();
        for (String used : recent) {
            if (used.startsWith(plainRoot.toString())
                    && new File(used).isFile()
                    && Path.of(used).startsWith(plainRoot)) {
                String name = plainRoot.relativize(Path.of(used)).toString().replace(File.separatorChar, '/');
                listed.add(name);
                all.add(item(name, root.resolve(name)));
            }
        }
        long shown = System.nanoTime();
        Iterator<FileWalker.Entry> entries = new FileWalker(root, null, (folder, unreadable) -> {}).iterator();
        while (entries.hasNext() && all.size() < MOST_FILES) {
            progress.report(0, 0);
            FileWalker.Entry entry = entries.next();
            Path path = entry.path();
            if (!Saver.isTemporary(path) && !listed.contains(entry.relative())) {
                all.add(item(entry.relative(), path));
            }
            if (System.nanoTime() - shown > BATCH_NANOS) {
                List<Item> sofar = List.copyOf(all);
                editor.events.post(() -> {
                    if (walk.isPending()) {
                        found(sofar);
                    }
                });
                shown = System.nanoTime();
            }
        }
        return all;
    }

    private Item item(String name, Path file) {
        return new Item(
                name,
                "",
                "",
                () -> opener.open(new Launch.Target(file.toString(), place.line(), place.column())),
                () -> preview(file));
    }

    private Function<Progress, PreviewText> preview(Path file) {
        for (Buffer buffer : editor.workspace.buffers()) {
            if (file.equals(buffer.path())) {
                return FilePreview.of(buffer, Selection.at(buffer.text().offset()));
            }
        }
        return new FilePreview(editor, file).at(0, 0, (text, line) -> Selection.at(0));
    }

    private void found(List<Item> more) {
        files = more;
        refresh();
    }
}

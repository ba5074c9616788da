package dev.raze.editor.app;

import dev.raze.editor.base.Progress;
import dev.raze.editor.file.Saver;
import dev.raze.editor.project.FileWalker;
import dev.raze.editor.view.Footer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks a file under a folder by fuzzy name. The list grows while the folder is walked. */
final class FileFinder extends Picker {
    private static final int MOST_FILES = 1_000_000;
    private static final long BATCH_NANOS = 150_000_000;

    private final Path root;
    private List<Item> files = List.of();
    private @Nullable Job<List<Item>> walk;

    FileFinder(Editor editor, Path root) {
        super(editor, "File:", List.of());
        this.root = root;
    }

    @Override
    List<Item> items() {
        return files;
    }

    @Override
    public void opened() {
        walk = editor.jobs.start(Job.Kind.QUIET, "Listing files", this::walk, job -> {
            walk = null;
            if (editor.overlay() == this) {
                found(job.result());
            }
        });
    }

    @Override
    public void closed() {
        if (walk != null) {
            walk.stop();
        }
    }

    @Override
    Footer.Message note() {
        Footer.Message count = super.note();
        if (walk == null && hasNoMatch() && !query().isEmpty()) {
            return new Footer.Message("no match; Enter opens this path", count.role());
        }
        return walk == null ? count : new Footer.Message(count.text() + " so far", count.role());
    }

    /** A name that matches nothing is taken as a path, perhaps of an ignored file or a new one. */
    @Override
    void enter() {
        if (walk != null && chosen() == null) {
            editor.jobs.finish(walk);
        }
        boolean namesFile = !isBrowsed() && Files.isRegularFile(PathPrompt.resolve(root, query()));
        if (namesFile || (chosen() == null && !query().isEmpty())) {
            editor.opening.open(PathPrompt.resolve(root, finish()));
        } else {
            super.enter();
        }
    }

    private List<Item> walk(Progress progress) {
        List<Item> all = new ArrayList<>();
        long shown = System.nanoTime();
        Iterator<FileWalker.Entry> entries = new FileWalker(root, null, (folder, unreadable) -> {}).iterator();
        while (entries.hasNext() && all.size() < MOST_FILES) {
            progress.report(0, 0);
            FileWalker.Entry entry = entries.next();
            Path path = entry.path();
            if (!Saver.isTemporary(path)) {
                all.add(new Item(entry.relative(), "", "", () -> editor.opening.open(path)));
            }
            if (System.nanoTime() - shown > BATCH_NANOS) {
                List<Item> sofar = List.copyOf(all);
                editor.events.post(() -> found(sofar));
                shown = System.nanoTime();
            }
        }
        return all;
    }

    private void found(List<Item> more) {
        if (editor.overlay() == this && more.size() >= files.size()) {
            files = more;
            refresh();
        }
    }
}

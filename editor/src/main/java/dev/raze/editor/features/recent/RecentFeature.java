package dev.raze.editor.features.recent;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.core.PromptHistory;
import dev.raze.editor.workbench.task.Job;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notes the files that are used, brings back closed tabs, and keeps the histories that outlive the editor. */
public final class RecentFeature implements Feature, BufferListener {
    private static final long PERIOD_MILLIS = 10_000;

    private record ClosedTab(Path file, Position cursor) {}

    private final Editor editor;
    private final BufferOpener opener;
    private final Deque<ClosedTab> closedTabs = new ArrayDeque<>();
    private @Nullable Job<Boolean> writing;

    public RecentFeature(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Files", List.of(Action.of("reopen-closed", "Open the file that was closed last", this::reopen)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        editor.timers.every(PERIOD_MILLIS, this::store);
        editor.jobs
                .latest("Reading what was used lately")
                .start(
                        progress -> new RecentStore(editor.environment.state()).read(),
                        stored -> stored.forEach(
                                (kind, entries) -> editor.promptHistory(kind).addOlder(entries)));
    }

    @Override
    public void stop(boolean quit) {
        List<Buffer> oldestFirst = new ArrayList<>(editor.workspace.recentBuffers());
        Collections.reverse(oldestFirst);
        oldestFirst.forEach(this::note);
        awaitWrite();
        store();
        awaitWrite();
    }

    @Override
    public void opened(Buffer buffer) {
        note(buffer);
    }

    @Override
    public void saved(Buffer buffer) {
        if (buffer == editor.buffer()) {
            note(buffer);
        }
    }

    @Override
    public void closed(Buffer buffer) {
        note(buffer);
        Path file = buffer.path();
        if (file != null) {
            closedTabs.removeIf(tab -> tab.file.equals(file));
            closedTabs.push(
                    new ClosedTab(file, Position.of(buffer.text(), buffer.text().offset(), 1)));
        }
    }

    private void note(Buffer buffer) {
        Path file = buffer.path();
        if (file != null
                && buffer.settings().history()
                && !file.toString().contains(File.separator + ".git" + File.separator)) {
            editor.promptHistory(PromptHistory.FILES).add(file.normalize().toString());
        }
    }

    /** It passes over files that are open again, or gone. */
    private void reopen() {
        while (!closedTabs.isEmpty()) {
            ClosedTab tab = closedTabs.pop();
            if (opener.awaitBufferOf(tab.file) == null
                    && editor.awaitIo("Looking for the file", () -> Files.isRegularFile(tab.file))) {
                opener.open(tab.file);
                editor.executor.goTo(tab.cursor);
                return;
            }
        }
        throw new Failure("there is no closed file to open again");
    }

    private void store() {
        if (writing != null) {
            return;
        }
        Map<String, List<String>> newer = new HashMap<>();
        for (String kind : PromptHistory.STORED) {
            newer.put(kind, editor.promptHistory(kind).takeUnstored());
        }
        if (editor.preferences.settings().history()
                && newer.values().stream().anyMatch(entries -> !entries.isEmpty())) {
            RecentStore store = new RecentStore(editor.environment.state());
            writing = editor.jobs.start(
                    Job.Kind.WRITING,
                    "Saving what was used lately",
                    progress -> {
                        store.add(newer);
                        return true;
                    },
                    job -> writing = null);
        }
    }

    private void awaitWrite() {
        if (writing != null) {
            editor.jobs.finish(writing);
        }
    }
}

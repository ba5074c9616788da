package dev.raze.editor.features.recovery;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.files.BufferReloader;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.storage.history.HistoryFolder;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.state.StateFolder;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Question;
import dev.raze.editor.workbench.ui.Screen;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Protects every buffer, and offers back what a crash has left. */
public final class RecoveryFeature implements Feature {
    /** After a hang-up, a huge text is copied whole. */
    private static final Duration EXIT_TIMEOUT = Duration.ofMinutes(2);

    private final Editor editor;
    private final Screen screen;
    private final BufferOpener opener;
    private final BufferReloader reloader;
    private @Nullable Started started;
    private boolean wasListed;

    private record Started(
            StateFolder state, BufferJournals journals, BufferHistories histories, WaitingWork waiting) {}

    public RecoveryFeature(Editor editor, Screen screen, BufferOpener opener, BufferReloader reloader) {
        this.editor = editor;
        this.screen = screen;
        this.opener = opener;
        this.reloader = reloader;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                        "Files",
                        List.of(Action.of(
                                "recover",
                                "List the unsaved work that crashes have left, and bring it back",
                                this::listWaitingWork)))
                .with(
                        "History",
                        List.of(Action.of(
                                "forget-history",
                                "Forget the file's earlier versions, here and on disk",
                                this::forgetHistory)));
    }

    @Override
    public void start() {
        StateFolder state = new StateFolder(
                editor.environment.state(), notice -> editor.events.post(() -> editor.messages.error(notice)));
        JournalFolder folder = new JournalFolder(state);
        BufferJournals journals = new BufferJournals(editor, folder);
        BufferHistories histories = new BufferHistories(editor, new HistoryFolder(state));
        Recoverer recoverer = new Recoverer(editor, opener, reloader, folder, journals);
        BackupPrompts backups = new BackupPrompts(editor, reloader, folder);
        started = new Started(state, journals, histories, new WaitingWork(editor, opener, folder, recoverer, backups));
        journals.start();
        editor.workspace.listen(histories);
        new RecoveryPrompts(editor, folder, recoverer, backups).start(() -> wasListed);
        screen.addStatus(shown -> journals.isUnprotected(shown.buffer())
                ? List.of(new StatusItem("NO RECOVERY", Role.RECORDING))
                : List.of());
    }

    @Override
    public void stop(boolean quit) {
        if (started != null) {
            started.journals.stop(quit);
            started.histories.stop();
            finish(started.state);
        }
    }

    /** A signal ends the process after a few seconds, but not before the hook has returned. */
    private static void finish(StateFolder state) {
        Thread hook = new Thread(() -> state.finish(EXIT_TIMEOUT), "finish recovery data");
        Runtime.getRuntime().addShutdownHook(hook);
        state.finish(EXIT_TIMEOUT);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The hook has run.
        }
    }

    public void listWaitingWork() {
        wasListed = true;
        started().waiting.list();
    }

    private Started started() {
        return Objects.requireNonNull(started);
    }

    private void forgetHistory() {
        Buffer buffer = editor.buffer();
        editor.overlays.open(Question.confirm(editor, "Forget every earlier version of " + buffer.name() + "?", () -> {
            started().histories.forget(buffer);
            editor.messages.info("Forgot the history of " + buffer.name());
        }));
    }
}

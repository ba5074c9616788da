package dev.raze.editor.recovery;

import dev.raze.editor.command.Registry;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.files.BufferOpener;
import dev.raze.editor.files.BufferReloader;
import dev.raze.editor.ui.Question;
import dev.raze.editor.workspace.Buffer;
import java.util.List;

/** Protects every buffer, and offers back what a crash has left. */
public final class RecoveryFeature implements Feature {
    private final Editor editor;
    private final BufferPersistence persistence;
    private final RecoveryPrompts prompts;

    public RecoveryFeature(Editor editor, BufferOpener opener, BufferReloader reloader) {
        this.editor = editor;
        persistence = new BufferPersistence(editor);
        prompts = new RecoveryPrompts(editor, opener, reloader, persistence);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                        "Files",
                        List.of(Action.of("recover", "Bring back what a crash has left unsaved", prompts::ask)))
                .with(
                        "History",
                        List.of(Action.of(
                                "forget-history",
                                "Forget the file's earlier versions, here and on disk",
                                this::forgetHistory)));
    }

    @Override
    public void start() {
        persistence.start(prompts::found);
        boolean startedEmpty = editor.buffer().isBlank();
        persistence.findUnnamed(orphans -> prompts.foundUnnamed(orphans, startedEmpty));
    }

    @Override
    public void stop(boolean quit) {
        persistence.stop(quit);
    }

    private void forgetHistory() {
        Buffer buffer = editor.buffer();
        editor.overlays.open(Question.confirm(editor, "Forget every earlier version of " + buffer.name + "?", () -> {
            persistence.forgetHistory(buffer);
            editor.messages.info("Forgot the history of " + buffer.name);
        }));
    }
}

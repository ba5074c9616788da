package dev.raze.editor.features.macro;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.recorder.Recorder;
import dev.raze.editor.scripts.recorder.Recording;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.core.Editor;
import org.jspecify.annotations.Nullable;

/** The macro that is being recorded, and the one that was recorded last. */
public final class MacroRecording implements BufferListener {
    /** A macro works on one text, so only what happens in the buffer where it began is recorded. */
    private record Session(
            Buffer buffer, Recorder recorder, @Nullable Recorder filtered, Runnable release, EditedFiles.Run run) {}

    final EditedFiles editedFiles;

    private final Editor editor;
    private @Nullable Session session;
    private @Nullable Recording last;

    /** If it was recorded under a filter, the same with moves that go from one shown line to the next. */
    private @Nullable Block lastFiltered;

    public MacroRecording(Editor editor) {
        this.editor = editor;
        editedFiles = new EditedFiles(editor);
    }

    boolean isOn() {
        return session != null;
    }

    boolean isOnIn(Buffer buffer) {
        return session != null && session.buffer == buffer;
    }

    void toggle() {
        editor.executor.endTyping();
        if (session != null) {
            stop(session);
        } else {
            session = new Session(
                    editor.buffer(),
                    newRecorder(),
                    LineFilter.of(editor.buffer()) == null ? null : newRecorder(),
                    editor.buffer().hold(),
                    EditedFiles.Run.startingIn(editor.buffer()));
            editor.buffer().markCursorPlaced();
            editor.messages.info("Recording; " + editor.preferences.keymap().keyOrName("record") + " stops");
        }
    }

    @Override
    public void changed(BufferChange change) {
        Session current = session;
        if (current != null && current.buffer == change.buffer()) {
            try {
                current.recorder.record(change.intent(), change.delta(), change.after());
                if (current.filtered != null) {
                    recordFiltered(current.filtered, change);
                }
            } catch (Failure failure) {
                stop(current);
                editor.messages.error("recording stopped: " + failure.getMessage());
            }
        }
    }

    @Override
    public void closed(Buffer buffer) {
        if (session != null && isOnIn(buffer)) {
            stop(session);
        }
        editedFiles.closed(buffer);
    }

    public Recording last() {
        if (last == null) {
            throw new Failure(
                    session != null
                            ? "stop recording first"
                            : "nothing has been recorded; "
                                    + editor.preferences.keymap().keyOrName("record") + " starts");
        }
        return last;
    }

    /** The last recording as it suits the focused buffer. */
    Block toPlay() {
        return lastFiltered != null && LineFilter.of(editor.buffer()) != null ? lastFiltered : last().block();
    }

    private Recorder newRecorder() {
        return new Recorder(editor.registry(), editor::macros, editor.executor.awaitState());
    }

    private static void recordFiltered(Recorder recorder, BufferChange change) {
        Block intent = change.intent();
        boolean passesHiddenLines = intent.stepDirection() != null
                || (!intent.calls().isEmpty() && intent.calls().stream().allMatch(call -> call.has(Trait.SEEKS)));
        if (passesHiddenLines && change.delta().isEmpty()) {
            recorder.recordStep(intent, change.after());
        } else {
            recorder.record(intent, change.delta(), change.after());
        }
    }

    private void stop(Session finished) {
        session = null;
        finished.release.run();
        Recording macro = finished.recorder.finish();
        int count = macro.block().calls().size();
        if (count == 0) {
            editor.messages.info("Nothing was recorded");
            return;
        }
        last = macro;
        editedFiles.clear();
        editedFiles.add(finished.buffer, finished.run);
        lastFiltered =
                finished.filtered == null ? null : finished.filtered.finish().block();
        String recorded = "Recorded " + count + (count == 1 ? " command" : " commands");
        String warning = macro.warning();
        editor.messages.info(
                warning == null
                        ? recorded + "; " + editor.preferences.keymap().keyOrName("play-recording")
                                + " plays, save-macro NAME keeps"
                        : "Recorded, but a step " + warning + "; see show-recording");
    }
}

package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Delta;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.State;
import dev.raze.editor.recorder.Recorder;
import org.jspecify.annotations.Nullable;

/** The macro that is being recorded, and the one that was recorded last. */
final class MacroRecording {
    private record Take(Buffer buffer, Recorder recorder) {}

    private final Editor editor;
    private @Nullable Take take;
    private @Nullable Block last;

    MacroRecording(Editor editor) {
        this.editor = editor;
    }

    boolean isOn() {
        return take != null;
    }

    /** A macro works on one text, so only what happens in the buffer where it began is recorded. */
    boolean isOn(Buffer buffer) {
        return take != null && take.buffer == buffer;
    }

    void toggle() {
        if (take != null) {
            stop(take);
        } else {
            take = new Take(
                    editor.buffer(),
                    new Recorder(Vocabulary.registry(), editor.environment::macros, editor.editing.state()));
            editor.say("Recording; " + editor.preferences.keymap().keyOrName("record") + " stops");
        }
    }

    void record(Buffer buffer, Block intent, Delta delta, State after) {
        Take current = take;
        if (current != null && current.buffer == buffer) {
            try {
                current.recorder.record(intent, delta, after);
            } catch (Failure failure) {
                stop(current);
                editor.complain("recording stopped: " + failure.getMessage());
            }
        }
    }

    void closed(Buffer buffer) {
        if (take != null && take.buffer == buffer) {
            stop(take);
        }
    }

    Block last() {
        if (last == null) {
            throw new Failure(
                    take != null
                            ? "stop recording first"
                            : "nothing has been recorded; "
                                    + editor.preferences.keymap().keyOrName("record") + " starts");
        }
        return last;
    }

    private void stop(Take finished) {
        take = null;
        Block macro = finished.recorder.finish();
        int count = macro.calls().size();
        if (count == 0) {
            editor.say("Nothing was recorded");
            return;
        }
        last = macro;
        editor.say("Recorded " + count + (count == 1 ? " command; " : " commands; ")
                + editor.preferences.keymap().keyOrName("play-recording") + " plays, save-macro NAME keeps");
    }
}

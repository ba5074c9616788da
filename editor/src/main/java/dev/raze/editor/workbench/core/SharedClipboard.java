package dev.raze.editor.workbench.core;

import dev.raze.editor.display.terminal.Console;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.ClipboardPieces;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One clipboard for all buffers, kept in step with the system's. */
public final class SharedClipboard {
    /** A larger copy stays in the editor, where it costs nothing. */
    private static final long MOST_SHARED_BYTES = 16 << 20;

    private final Console console;
    private List<Text> pieces = List.of();
    /** What the system was last known to hold. */
    private byte @Nullable [] shared;

    SharedClipboard(Console console) {
        this.console = console;
    }

    List<Text> pieces() {
        return pieces;
    }

    @SuppressWarnings("ReferenceEquality") // Copying the same text again is still a copy.
    public void store(List<Text> copied, Ending ending) {
        if (copied == pieces) {
            return;
        }
        pieces = copied;
        Text whole = ClipboardPieces.joined(copied, ending);
        if (whole.length() > MOST_SHARED_BYTES) {
            shared = console.readClipboard();
        } else {
            shared = whole.bytes(0, whole.length());
            console.copyToClipboard(shared);
        }
    }

    /** What a prompt gets for a paste. */
    public String fetchAsLine() {
        fetch(Ending.LF);
        Text whole = ClipboardPieces.joined(pieces, Ending.LF);
        return Ending.LF.applyTo(whole.string(0, Math.min(whole.length(), MOST_SHARED_BYTES)));
    }

    /** Takes over what another program has copied since. */
    void fetch(Ending ending) {
        byte[] system = console.readClipboard();
        if (system != null && system.length > 0 && !Arrays.equals(system, shared)) {
            shared = system;
            pieces = List.of(Text.of(ending.applyTo(Utf8.decode(system))));
        }
    }
}

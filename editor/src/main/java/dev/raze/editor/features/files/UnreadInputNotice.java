package dev.raze.editor.features.files;

import dev.raze.editor.workbench.core.Editor;
import java.io.IOException;
import java.util.Objects;

/** Says once that text is piped in, when files were named and so it was not read. Its producer may be slow to start. */
final class UnreadInputNotice {
    private static final long PERIOD_MILLIS = 500;

    private final Editor editor;
    private final BufferOpener opener;
    private boolean said;

    UnreadInputNotice(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    void start() {
        check();
        editor.timers.every(PERIOD_MILLIS, this::check);
    }

    private void check() {
        if (!said && opener.hasUnreadInput() && hasBytes()) {
            said = true;
            editor.offer(() -> editor.messages.info("Text is piped in too; the command open - shows it"));
            editor.events.requestFrame();
        }
    }

    private boolean hasBytes() {
        try {
            return Objects.requireNonNull(editor.environment.input()).available() > 0;
        } catch (IOException closed) {
            return false;
        }
    }
}

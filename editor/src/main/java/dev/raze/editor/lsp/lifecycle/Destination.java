package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * A place that a server has named.
 *
 * @param snapshot the version that the position is in; null if the server went by the file on disk
 */
public record Destination(
        ServerSession session,
        Path file,
        Position position,
        @Nullable Snapshot snapshot) {
    /** Counts from 1. */
    public int line() {
        return position.getLine() + 1;
    }

    /** How many bytes into a line it is, given a text whose cursor is in that line. */
    long columnIn(Text at) {
        return session.positions(at.slice(at.lineStart(), at.lineEnd()))
                .offset(new Position(0, position.getCharacter()));
    }

    /** Where it is in the file's text, after any edits since the server was asked. */
    long offsetIn(Text text) {
        Delta edits = snapshot == null ? null : snapshot.editsSince();
        return snapshot == null || edits == null
                ? session.positions(text).offset(position)
                : edits.mapAfter(session.positions(snapshot.text).offset(position));
    }
}

package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.lsp.protocol.TextEdits;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.storage.disk.LoadedFile;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * A server's edit of a text that it had a copy of, carried over what has been typed since.
 *
 * @param since the edits from the snapshot to {@code now}, or null if they are not known
 */
record ServedFileEdit(
        ServerSession session,
        List<List<TextEdit>> rounds,
        Snapshot snapshot,
        @Nullable Delta since,
        Text now) implements FileEdit {
    @Override
    public Path path() {
        return snapshot.path;
    }

    @Override
    public Result apply(LoadedFile file, Progress progress) {
        if (!file.text().sameBytes(now)) {
            throw TextEdits.outdated(session);
        }
        return new Result(change(), file.encoding());
    }

    Change change() {
        Change change = TextEdits.forward(TextEdits.inTurn(session, snapshot.text, rounds), since, now);
        if (change == null) {
            throw TextEdits.outdated(session);
        }
        return change;
    }
}

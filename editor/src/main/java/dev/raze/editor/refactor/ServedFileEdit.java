package dev.raze.editor.refactor;

import dev.raze.editor.base.Progress;
import dev.raze.editor.batch.FileEdit;
import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.file.LoadedFile;
import dev.raze.editor.lsp.Peer;
import dev.raze.editor.lsp.Snapshot;
import dev.raze.editor.lsp.TextEdits;
import dev.raze.editor.text.Text;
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
        Peer peer,
        List<TextEdit> edits,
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
            throw TextEdits.outdated(peer);
        }
        return new Result(change(), file.encoding());
    }

    Change change() {
        Change change = TextEdits.forward(TextEdits.toChange(peer, snapshot.text, edits), since, now);
        if (change == null) {
            throw TextEdits.outdated(peer);
        }
        return change;
    }
}

package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One version of a text as a server was sent it. It follows the later edits, to bring a late reply up to date. */
public final class Snapshot {
    public final Path path;
    public final int version;
    public final Text text;

    /** The edits from this version to the next, or so far; null once nobody follows them. */
    private @Nullable Delta edits = Delta.NONE;

    private @Nullable Snapshot next;

    Snapshot(Path path, int version, Text text) {
        this.path = path;
        this.version = version;
        this.text = text;
    }

    /** How the text has changed since, or null if that is no longer known. For the editor's thread. */
    public @Nullable Delta editsSince() {
        List<Delta> steps = new ArrayList<>();
        for (Snapshot at = this; at != null; at = at.next) {
            if (at.edits == null) {
                return null;
            }
            steps.add(at.edits);
        }
        return Delta.of(steps);
    }

    void edited(Delta delta) {
        edits = Objects.requireNonNull(edits).then(delta);
    }

    Snapshot followWith(int newVersion, Text newer) {
        next = new Snapshot(path, newVersion, newer);
        return next;
    }

    void abandon() {
        edits = null;
    }
}

package dev.raze.editor.features.review;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.Fingerprint;
import java.nio.file.Path;
import java.util.List;

/**
 * The changes that are proposed for a file. It keeps the lines that they touch, and only a fingerprint of the rest.
 * Another encoding counts as one more change, after those of the lines.
 *
 * @param base the text that the edits were made for
 */
record FilePatch(
        Path path,
        String name,
        Fingerprint base,
        Encoding encoding,
        Encoding newEncoding,
        Text excerpts,
        List<LineEdit> edits)
        implements Finding {
    int size() {
        return edits.size() + (encoding.equals(newEncoding) ? 0 : 1);
    }

    Text removed(LineEdit edit) {
        return excerpts.slice(edit.removedAt(), edit.addedAt());
    }

    Text added(LineEdit edit) {
        return excerpts.slice(edit.addedAt(), edit.belowAt());
    }
}
